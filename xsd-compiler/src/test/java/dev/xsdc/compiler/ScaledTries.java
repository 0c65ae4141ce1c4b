package dev.xsdc.compiler;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Makes a property that states its own number of tries grow with jqwik's default of 1,000. */
public final class ScaledTries implements AroundPropertyHook {
  private static final int DEFAULT_TRIES = 1000;

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    int factor = Math.max(1, Integer.getInteger("jqwik.tries.default", 0) / DEFAULT_TRIES);
    context.attributes().setTries(context.attributes().tries().orElseThrow() * factor);
    return property.execute();
  }
}
