package dev.xsdc.compiler.javac;

import static java.util.Objects.requireNonNull;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run of javac going. javac compiles every class that it finds as source, so each time its
 * queue is empty this looks up one more.
 */
final class SourceFeed implements TaskListener {
  private final JavacTask task;
  private final Set<String> opened;
  private final Supplier<@Nullable String> next;
  private final Set<String> queued = new HashSet<>();

  private SourceFeed(JavacTask task, Set<String> opened, Supplier<@Nullable String> next) {
    this.task = task;
    this.opened = opened;
    this.next = next;
  }

  /** The arguments are those of {@link JavacRun#compileOnDemand}. */
  static void attach(
      JavaCompiler.CompilationTask task, Set<String> opened, Supplier<@Nullable String> next) {
    if (task instanceof JavacTask javac) {
      javac.addTaskListener(new SourceFeed(javac, opened, next));
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.PARSE) {
      opened.add(unitOf(event));
      queued.add(unitOf(event));
    } else if (event.getKind() == TaskEvent.Kind.GENERATE) {
      queued.remove(unitOf(event));
      String unit = queued.isEmpty() ? next.get() : null;
      if (unit != null) {
        Elements elements = task.getElements();
        requireNonNull(elements.getTypeElement(elements.getModuleElement(""), unit), unit);
      }
    }
  }

  private static String unitOf(TaskEvent event) {
    return ClassFileNames.classOf(event.getSourceFile().getName());
  }
}
