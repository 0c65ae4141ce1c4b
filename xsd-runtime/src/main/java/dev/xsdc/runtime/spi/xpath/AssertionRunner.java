package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.Rule;
import org.jspecify.annotations.Nullable;

/** Records what assertions can reach, and evaluates them. */
public final class AssertionRunner {
  public boolean isRecording() {
    return false;
  }

  public void start(ElementView element, @Nullable Assertions assertions) {
    element.report("xsdc-unsupported", "xs:assert is not supported yet", Rule.NONE);
  }

  public void text(char[] text, int start, int length) {}

  public void end(ElementView element) {}

  public void reset() {}
}
