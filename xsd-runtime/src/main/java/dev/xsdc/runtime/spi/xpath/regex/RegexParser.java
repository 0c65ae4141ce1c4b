package dev.xsdc.runtime.spi.xpath.regex;

import java.util.BitSet;

/** Parses the structure of a pattern; {@link CharClassParser} reads its characters. */
final class RegexParser {
  private final CharClassParser in;
  private final BitSet closedGroups = new BitSet();
  private int groupCount;

  RegexParser(String pattern, String flags) {
    in = new CharClassParser(pattern, flags);
  }

  /** The whole pattern, as group 0. */
  RegexTerm parse() {
    RegexTerm whole = new RegexTerm(RegexTerm.GROUP);
    whole.parts.add(choice());
    if (in.peek() != CharClassParser.END) {
      throw in.error("a ) has no (");
    }
    return whole;
  }

  int groupCount() {
    return groupCount;
  }

  private RegexTerm choice() {
    RegexTerm choice = new RegexTerm(RegexTerm.CHOICE);
    do {
      RegexTerm branch = new RegexTerm(RegexTerm.SEQUENCE);
      while (in.peek() != CharClassParser.END && in.peek() != '|' && in.peek() != ')') {
        branch.parts.add(quantified(atom()));
      }
      choice.parts.add(branch);
    } while (in.accept('|'));
    return choice;
  }

  private RegexTerm atom() {
    if (in.accept('(')) {
      return group();
    } else if (in.accept('^')) {
      return new RegexTerm(RegexTerm.LINE_START);
    } else if (in.accept('$')) {
      return new RegexTerm(RegexTerm.LINE_END);
    }
    boolean escaped = in.accept('\\');
    if (escaped && isDigit(in.peek())) {
      return backReference();
    }
    RegexTerm term = new RegexTerm(RegexTerm.CHARACTER);
    term.characters = escaped ? in.escapedAtom() : in.plainAtom();
    return term;
  }

  private RegexTerm group() {
    RegexTerm term = new RegexTerm(RegexTerm.GROUP);
    term.group = ++groupCount;
    in.enter();
    term.parts.add(choice());
    in.leave(')');
    closedGroups.set(term.group);
    return term;
  }

  private RegexTerm backReference() {
    int group = in.next() - '0';
    while (group > 0 && isDigit(in.peek()) && group * 10 + (in.peek() - '0') <= groupCount) {
      group = group * 10 + (in.next() - '0');
    }
    if (!closedGroups.get(group)) {
      throw in.error("\\" + group + " does not follow a group of that number");
    }
    RegexTerm term = new RegexTerm(RegexTerm.BACK_REFERENCE);
    term.group = group;
    return term;
  }

  private RegexTerm quantified(RegexTerm atom) {
    int symbol = in.peek();
    if (symbol != '?' && symbol != '*' && symbol != '+' && symbol != '{') {
      return atom;
    }
    in.next();
    RegexTerm repeat = new RegexTerm(RegexTerm.REPEAT);
    repeat.parts.add(atom);
    if (symbol == '{') {
      repeat.min = count();
      repeat.max = !in.accept(',') ? repeat.min : in.peek() == '}' ? RegexTerm.UNBOUNDED : count();
      in.expect('}');
      if (repeat.min > repeat.max) {
        throw in.error("the counts of a quantifier are in the wrong order");
      }
    } else {
      repeat.min = symbol == '+' ? 1 : 0;
      repeat.max = symbol == '?' ? 1 : RegexTerm.UNBOUNDED;
    }
    repeat.reluctant = in.accept('?');
    return repeat;
  }

  private int count() {
    if (!isDigit(in.peek())) {
      throw in.error("a quantifier lacks its count");
    }
    long count = 0;
    while (isDigit(in.peek())) {
      count = Math.min(count * 10 + (in.next() - '0'), RegexTerm.UNBOUNDED);
    }
    return (int) count;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
