package dev.xsdc.runtime.spi.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A Thompson automaton with counters, so that no repetition is unrolled. An instruction is an
 * operation and its operands; an address is an index into the code.
 *
 * <p>A counter holds the rounds begun minus the rounds required. It is negative while the loop must
 * go on, and zero outside its loop.
 */
public final class Program {
  /** {@code ACCEPT}: the text may end here. */
  public static final int ACCEPT = 0;

  /** {@code READ set next}: takes one character of the set. */
  public static final int READ = 1;

  /** {@code FORK one other}: goes both ways. */
  public static final int FORK = 2;

  /** {@code ENTER counter min loop}: starts a counted loop. */
  public static final int ENTER = 3;

  /** {@code LOOP counter spare body exit}: {@code spare} is max minus min, or unbounded. */
  public static final int LOOP = 4;

  /** A count that no text reaches, as no array is that long. */
  public static final int UNBOUNDED = Integer.MAX_VALUE - 1;

  final int start;
  final int counters;
  final int[] code;
  private final BitSet[] sets;

  /** Takes, for each character set, the number of its classes and then the classes. */
  public Program(int start, int counters, int[] setClasses, int[] code) {
    this.start = start;
    this.counters = counters;
    this.code = code;
    List<BitSet> read = new ArrayList<>();
    for (int next = 0; next < setClasses.length; ) {
      BitSet set = new BitSet();
      for (int count = setClasses[next++]; count > 0; count--) {
        set.set(setClasses[next++]);
      }
      read.add(set);
    }
    sets = read.toArray(new BitSet[0]);
  }

  boolean reads(int address, int characterClass) {
    return code[address] == READ && sets[code[address + 1]].get(characterClass);
  }
}
