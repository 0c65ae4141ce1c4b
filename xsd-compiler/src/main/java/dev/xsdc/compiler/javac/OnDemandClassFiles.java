package dev.xsdc.compiler.javac;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javax.tools.JavaCompiler;
import org.jspecify.annotations.Nullable;

/**
 * Compiles each source file when its class is first asked for. A thread of its own keeps one run of
 * javac going for that, since to start a run costs far more than a file does. When requests have
 * stopped, the thread compiles the remaining files and ends, which frees javac and the sources.
 */
final class OnDemandClassFiles implements ClassFiles {
  private static final long PAUSE_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** Address space only. javac recurses over nested expressions. */
  private static final long STACK_BYTES = 64L << 20;

  /** The top-level classes, each of which is one file. */
  private final Set<String> units = new LinkedHashSet<>();

  private final Map<String, byte[]> compiled = new HashMap<>();
  private final Set<String> finishedUnits = new HashSet<>();
  private final Set<String> wanted = new LinkedHashSet<>();
  private @Nullable Iterator<String> remaining;
  private @Nullable Throwable failure;

  private OnDemandClassFiles(Set<String> paths) {
    for (String path : paths) {
      units.add(ClassFileNames.classOf(path));
    }
  }

  static ClassFiles start(JavaCompiler javac, Map<String, String> sources) {
    OnDemandClassFiles files = new OnDemandClassFiles(sources.keySet());
    Thread thread = new Thread(null, () -> files.work(javac, sources), "xsdc-javac", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return files;
  }

  @Override
  public synchronized byte @Nullable [] find(String className) {
    if (!units.contains(unitOf(className))) {
      return null;
    }
    if (!isSettled(className)) {
      wanted.add(className);
      await(() -> isSettled(className));
    }
    return compiled.get(className);
  }

  @Override
  public synchronized Map<String, byte[]> all() {
    beginTheRest();
    await(() -> finishedUnits.size() == units.size());
    return soFar();
  }

  @Override
  public synchronized Map<String, byte[]> soFar() {
    return new HashMap<>(compiled);
  }

  private static String unitOf(String className) {
    int dollar = className.indexOf('$');
    return dollar < 0 ? className : className.substring(0, dollar);
  }

  private boolean isSettled(String className) {
    return compiled.containsKey(className) || finishedUnits.contains(unitOf(className));
  }

  /** A class that fails to load fails for good, so an interrupt must not end the wait. */
  private void await(BooleanSupplier done) {
    notifyAll();
    boolean interrupted = false;
    while (!done.getAsBoolean() && failure == null) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (!done.getAsBoolean()) {
      throw new LinkageError("the generated validator cannot be compiled: " + failure, failure);
    }
  }

  /** Normally one run does it all. A run that ends early is followed by another. */
  private void work(JavaCompiler javac, Map<String, String> sources) {
    try {
      Set<String> opened = new HashSet<>();
      for (String unit = next(opened); unit != null; unit = next(opened)) {
        new JavacRun(javac, this::add).compileOnDemand(sources, unit, opened, () -> next(opened));
        finish(opened);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  /** Waits for the unit to compile next; null if javac has been given all that is wanted. */
  private synchronized @Nullable String next(Set<String> opened) {
    long deadline = System.nanoTime() + PAUSE_NANOS;
    wanted.removeIf(this::isSettled);
    while (wanted.isEmpty() && remaining == null) {
      try {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      } catch (InterruptedException e) {
        beginTheRest();
      }
      if (wanted.isEmpty() && deadline - System.nanoTime() <= 0) {
        beginTheRest();
      }
    }
    if (!wanted.isEmpty()) {
      String unit = unitOf(wanted.iterator().next());
      // A nested class is written after the one around it.
      return opened.contains(unit) ? null : unit;
    }
    while (remaining != null && remaining.hasNext()) {
      String unit = remaining.next();
      if (!opened.contains(unit)) {
        return unit;
      }
    }
    return null;
  }

  private void beginTheRest() {
    if (remaining == null) {
      remaining = units.iterator();
    }
  }

  private synchronized void add(String className, byte[] bytes) {
    compiled.putIfAbsent(className, bytes);
    if (wanted.contains(className)) {
      notifyAll();
    }
  }

  private synchronized void finish(Set<String> opened) {
    finishedUnits.addAll(opened);
    if (remaining != null) {
      remaining = units.iterator();
    }
    notifyAll();
  }

  private synchronized void fail(Throwable cause) {
    failure = cause;
    notifyAll();
  }
}
