package dev.xsdc.runtime.spi.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * All the places at which a {@link Program} can be after some text. The compiler builds its DFAs
 * from the same steps that the runtime takes.
 */
public final class Threads {
  private final Program program;
  private final ThreadTable table;

  /** The thread being changed: its address, then its counters. */
  private final int[] thread;

  public Threads(Program program) {
    this.program = program;
    this.thread = new int[1 + program.counters];
    this.table = new ThreadTable(thread.length);
  }

  /** Goes to the start of the program. Call {@link #spread} next. */
  public void start() {
    table.clear();
    Arrays.fill(thread, 0);
    goTo(program.start);
  }

  /** Becomes the threads of {@code from} that read the class. Call {@link #spread} next. */
  public void read(Threads from, int characterClass) {
    table.clear();
    for (int i = 0; i < from.table.size(); i++) {
      int address = from.table.address(i);
      if (address != ThreadTable.REMOVED && program.reads(address, characterClass)) {
        from.table.copy(i, thread);
        goTo(program.code[address + 2]);
      }
    }
  }

  /** Follows the instructions that read nothing. The table is its own work list. */
  public void spread() {
    int[] code = program.code;
    for (int i = 0; i < table.size(); i++) {
      int at = table.address(i);
      if (at == ThreadTable.REMOVED || code[at] <= Program.READ) {
        continue;
      }
      table.copy(i, thread);
      if (code[at] == Program.FORK) {
        goTo(code[at + 1]);
        goTo(code[at + 2]);
      } else if (code[at] == Program.ENTER) {
        thread[1 + code[at + 1]] = -code[at + 2];
        goTo(code[at + 3]);
      } else {
        loop(1 + code[at + 1], code[at + 2], code[at + 3], code[at + 4]);
      }
    }
  }

  private void loop(int counter, int spare, int body, int exit) {
    int count = thread[counter];
    if (count < spare) {
      thread[counter] = spare == Program.UNBOUNDED ? Math.min(count + 1, 0) : count + 1;
      goTo(body);
    }
    if (count >= 0) {
      thread[counter] = 0;
      goTo(exit);
    }
  }

  private void goTo(int address) {
    thread[0] = address;
    table.add(thread);
  }

  /** Whether the text may end here. */
  public boolean accepts() {
    for (int i = 0; i < table.size(); i++) {
      int address = table.address(i);
      if (address != ThreadTable.REMOVED && program.code[address] == Program.ACCEPT) {
        return true;
      }
    }
    return false;
  }

  /** The number of threads, with those that a better one has replaced. */
  public int size() {
    return table.size();
  }

  /** A copy of each thread: its address, then its counters. */
  public List<int[]> save() {
    List<int[]> threads = new ArrayList<>();
    for (int i = 0; i < table.size(); i++) {
      if (table.address(i) != ThreadTable.REMOVED) {
        table.copy(i, thread);
        threads.add(thread.clone());
      }
    }
    return threads;
  }

  /** Becomes these threads. */
  public void restore(List<int[]> threads) {
    table.clear();
    for (int[] saved : threads) {
      table.add(saved);
    }
  }
}
