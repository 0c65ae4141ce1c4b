package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Whitespace;
import org.jspecify.annotations.Nullable;

/**
 * Checks a string or a binary value as it comes in pieces, in memory that does not grow with it.
 * That works for the facets on length, for patterns, and for white space.
 */
public final class ValueStream {
  private static final int BEGINNING_LENGTH = 1000;

  private final Builtin builtin;
  private final Whitespace whitespace;
  private final FacetRule[] facets;
  private final PatternRule.@Nullable Progress[] patterns;
  private final @Nullable BinaryStream binary;
  private final StringBuilder beginning = new StringBuilder();

  /** Normalized text that the patterns have not seen yet. */
  private final char[] block = new char[4096];

  private int blockLength;
  private boolean owesSpace;
  private long characters;

  private ValueStream(Builtin builtin, Whitespace whitespace, FacetRule[] facets) {
    this.builtin = builtin;
    this.whitespace = whitespace;
    this.facets = facets;
    binary = isBinary(builtin) ? new BinaryStream(builtin == Builtin.HEX_BINARY) : null;
    patterns = new PatternRule.Progress[facets.length];
    for (int i = 0; i < facets.length; i++) {
      patterns[i] = facets[i] instanceof PatternRule pattern ? pattern.start() : null;
    }
  }

  /** Null if the type or one of its facets needs the value whole. */
  static @Nullable ValueStream of(BuiltinType base, Whitespace whitespace, FacetRule... facets) {
    boolean streams = base.acceptsEverything() || isBinary(base.builtin());
    for (FacetRule facet : facets) {
      streams &= facet instanceof LengthRule || facet instanceof PatternRule;
    }
    Whitespace inherited = Whitespace.of(base.builtin());
    return streams
        ? new ValueStream(
            base.builtin(), whitespace.compareTo(inherited) > 0 ? whitespace : inherited, facets)
        : null;
  }

  private static boolean isBinary(Builtin builtin) {
    return builtin == Builtin.HEX_BINARY || builtin == Builtin.BASE64_BINARY;
  }

  public void feed(char[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = text[i];
      if (whitespace == Whitespace.PRESERVE || !Whitespace.isSpace(c)) {
        if (owesSpace) {
          owesSpace = false;
          block[blockLength++] = ' ';
        }
        block[blockLength++] = c;
      } else if (whitespace == Whitespace.REPLACE) {
        block[blockLength++] = ' ';
      } else {
        owesSpace = characters + blockLength > 0;
      }
      // A block must not end inside a surrogate pair, so there is room for some more.
      if (blockLength >= block.length - (Character.isHighSurrogate(c) ? 2 : 5)) {
        flush();
      }
    }
  }

  private void flush() {
    beginning.append(block, 0, Math.min(blockLength, BEGINNING_LENGTH - beginning.length()));
    if (binary != null) {
      binary.feed(block, blockLength);
    }
    for (PatternRule.Progress pattern : patterns) {
      if (pattern != null) {
        pattern.feed(block, blockLength);
      }
    }
    characters += Character.codePointCount(block, 0, blockLength);
    blockLength = 0;
  }

  /** Ends the value, and says what is wrong with it, if anything. */
  public @Nullable Fault finish() {
    flush();
    String flaw = binary == null ? null : binary.flaw();
    if (flaw != null) {
      return BuiltinFaults.lexical(builtin, beginning(), flaw);
    }
    for (int i = 0; i < facets.length; i++) {
      PatternRule.Progress pattern = patterns[i];
      Fault fault =
          pattern != null
              ? pattern.fault(beginning())
              : ((LengthRule) facets[i])
                  .check(
                      binary == null ? characters : binary.octets(),
                      binary == null ? " character" : " byte",
                      beginning());
      if (fault != null) {
        return facets[i].locate(fault);
      }
    }
    return null;
  }

  /** The first of the normalized text, for a message. */
  public String beginning() {
    return beginning.toString();
  }
}
