package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.spi.IdentityConstraint;
import dev.xsdc.runtime.spi.datatype.Suggestions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The messages of identity constraints. */
final class KeyErrors {
  private final Run run;

  /** The last node reported as a duplicate or dangling: schemas often say one thing twice. */
  private @Nullable PathNode lastDuplicate;

  private @Nullable PathNode lastDangling;

  KeyErrors(Run run) {
    this.run = run;
  }

  @SuppressWarnings("ReferenceEquality") // An element has one PathNode.
  void reportDuplicate(KeyTarget target, String firstUse) {
    IdentityConstraint constraint = target.constraint;
    PathNode place = run.open.here();
    if (place == lastDuplicate) {
      return;
    }
    lastDuplicate = place;
    String message =
        place.subject()
            + " repeats "
            + values(constraint, target.texts)
            + firstUse
            + "; "
            + name(constraint)
            + " allows it only once";
    String clause = constraint.isKey ? "4.2.2" : "4.1";
    run.reporter.report(place, "cvc-identity-constraint." + clause, message, constraint.rule);
  }

  @SuppressWarnings("ReferenceEquality") // An element has one PathNode.
  void reportDangling(IdentityConstraint keyref, String[] texts, PathNode place) {
    for (String text : texts) {
      if (run.isExcused(text)) {
        return;
      }
    }
    if (place == lastDangling) {
      return;
    }
    lastDangling = place;
    String message =
        place.subject()
            + " refers to "
            + values(keyref, texts)
            + ", but "
            + name(run.tables.constraint(keyref.referenced))
            + " has no such value";
    run.reporter.report(place, "cvc-identity-constraint.4.3", message, keyref.rule);
  }

  void reportMissingField(KeyTarget target, int field) {
    report(target, field, "4.2.1", " has no value for ", ", which is a field of ");
  }

  void reportSecondValue(KeyTarget target, int field) {
    report(target, field, "3", " gives a second value for ", ", which is a field of ");
  }

  void reportNotSimple(KeyTarget target, int field) {
    report(target, field, "3", " has no simple type for ", ", which is a field of ");
  }

  void reportNillable(KeyTarget target, int field) {
    report(target, field, "4.2.3", " is nillable, so it cannot be ", ", a field of ");
  }

  private void report(KeyTarget target, int field, String clause, String fault, String link) {
    target.failed = true;
    IdentityConstraint constraint = target.constraint;
    String message =
        run.open.here().subject() + fault + field(constraint, field) + link + name(constraint);
    run.reporter.report("cvc-identity-constraint." + clause, message, constraint.rule);
  }

  private static String values(IdentityConstraint constraint, @Nullable String[] texts) {
    List<String> values = new ArrayList<>();
    for (int field = 0; field < texts.length; field++) {
      String name =
          constraint.fieldTexts.get(field).equals(".") ? "the value" : field(constraint, field);
      values.add(name + " " + Suggestions.quote(requireNonNull(texts[field]).trim()));
    }
    return Phrases.list(values, "with");
  }

  private static String field(IdentityConstraint constraint, int field) {
    return Phrases.cut(constraint.fieldTexts.get(field));
  }

  private static String name(IdentityConstraint constraint) {
    String kind =
        constraint.referenced >= 0 ? "keyref" : constraint.isKey ? "key" : "unique constraint";
    return "the " + kind + " \"" + constraint.name + "\"";
  }
}
