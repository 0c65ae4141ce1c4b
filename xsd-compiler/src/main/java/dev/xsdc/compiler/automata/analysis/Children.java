package dev.xsdc.compiler.automata.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;

/** A sequence of child elements. Repetitions stay folded, since a count can be of any size. */
public sealed interface Children {
  static Children none() {
    return new Series(List.of());
  }

  /** One child. */
  record One(QName name) implements Children {}

  /** The parts in order. None of them is a series, and there is not exactly one. */
  record Series(List<Children> parts) implements Children {}

  /** A part that is not empty, two or more times. */
  record Repeated(Children part, BigInteger times) implements Children {}

  /** Joins the parts, and folds equal neighbours. */
  static Children of(List<Children> parts) {
    List<Children> joined = new ArrayList<>();
    for (Children part : parts) {
      for (Children next : part instanceof Series series ? series.parts() : List.of(part)) {
        int last = joined.size() - 1;
        if (last >= 0 && unit(joined.get(last)).equals(unit(next))) {
          joined.set(last, unit(next).repeat(count(joined.get(last)).add(count(next))));
        } else {
          joined.add(next);
        }
      }
    }
    return joined.size() == 1 ? joined.get(0) : new Series(joined);
  }

  default Children repeat(BigInteger times) {
    if (times.signum() <= 0 || equals(none())) {
      return none();
    }
    return times.equals(BigInteger.ONE)
        ? this
        : new Repeated(unit(this), count(this).multiply(times));
  }

  private static Children unit(Children children) {
    return children instanceof Repeated repeated ? repeated.part() : children;
  }

  private static BigInteger count(Children children) {
    return children instanceof Repeated repeated ? repeated.times() : BigInteger.ONE;
  }
}
