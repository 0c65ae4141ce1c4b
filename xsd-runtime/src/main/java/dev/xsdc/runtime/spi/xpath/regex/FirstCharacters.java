package dev.xsdc.runtime.spi.xpath.regex;

import dev.xsdc.runtime.spi.xpath.regex.Program.Instruction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Tells at little cost where a match cannot begin, so that a search passes over most text. */
final class FirstCharacters {
  private static final byte UNKNOWN = 0;
  private static final byte POSSIBLE = 1;
  private static final byte IMPOSSIBLE = 2;

  /** The instructions that can read the first character. */
  private final List<Instruction> readers = new ArrayList<>();

  /** Filled in as characters turn up. Threads that race write the same value. */
  private final byte[] ascii = new byte[128];

  /** Takes every condition on the way to hold, which can only add characters. */
  FirstCharacters(Instruction[] code) {
    BitSet reached = new BitSet();
    reached.set(0);
    // A jump back leads to the start of a loop, which has been reached before its end.
    for (int at = 0; at >= 0; at = reached.nextSetBit(at + 1)) {
      Instruction step = code[at];
      if (step.operation == Program.CHARACTER) {
        readers.add(step);
      } else if (step.operation == Program.MATCH) {
        Arrays.fill(ascii, POSSIBLE);
      } else {
        reached.set(step.target);
        reached.set(step.operation == Program.JUMP ? at : at + 1);
      }
    }
  }

  /** The first position from {@code from} on at which a match may begin. */
  int skip(String input, int from) {
    int position = from;
    while (position < input.length() && !allows(input.charAt(position))) {
      position++;
    }
    return position;
  }

  private boolean allows(char c) {
    if (c >= ascii.length) {
      return true;
    }
    byte known = ascii[c];
    if (known == UNKNOWN) {
      known = IMPOSSIBLE;
      for (Instruction reader : readers) {
        known = reader.reads(c) ? POSSIBLE : known;
      }
      ascii[c] = known;
    }
    return known == POSSIBLE;
  }
}
