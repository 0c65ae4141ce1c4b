package dev.xsdc.compiler.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;

/** A status line on a terminal, which is drawn over and in the end removed. */
final class Progress implements AutoCloseable {
  private static final String ERASE_LINE = "\r\033[K";
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final PrintWriter screen;
  private final boolean visible;
  private String status = "";
  private long drawnAt;
  private int done;
  private int total;

  Progress(Terminal terminal, boolean wanted) {
    this.screen = terminal.err();
    this.visible = wanted && terminal.obeysEscapes();
  }

  synchronized void show(String status) {
    this.status = status;
    draw(status);
  }

  /** Starts to count documents. */
  synchronized void count(int total) {
    this.total = total;
    // One document may be standard input, which somebody is about to type on this line.
    show(total > 1 ? tally() : "");
  }

  synchronized void advance() {
    done++;
    if (total > 1 && System.nanoTime() - drawnAt >= REDRAW_NANOS) {
      show(tally());
    }
  }

  /** Prints whole lines, with the status out of their way. */
  synchronized void above(Runnable printing) {
    draw("");
    printing.run();
    draw(status);
  }

  @Override
  public void close() {
    show("");
  }

  private String tally() {
    return "Validated " + done + " of " + total + " documents";
  }

  private void draw(String text) {
    if (visible) {
      screen.print(ERASE_LINE + text);
      screen.flush();
    }
    drawnAt = System.nanoTime();
  }
}
