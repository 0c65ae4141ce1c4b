package dev.xsdc.runtime.engine.identity;

import dev.xsdc.runtime.engine.message.Ancestry;
import dev.xsdc.runtime.engine.message.PathNode;
import dev.xsdc.runtime.engine.message.Phrases;
import dev.xsdc.runtime.engine.message.Problem;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.spi.IdentityConstraint;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The messages of identity constraints. */
final class KeyErrors {
  private final SchemaTables tables;
  private final Ancestry open;
  private final Reporter reporter;
  private final RejectedValues rejected;

  /** The last node reported as a duplicate or dangling: schemas often say one thing twice. */
  private @Nullable PathNode lastDuplicate;

  private @Nullable PathNode lastDangling;

  KeyErrors(SchemaTables tables, Ancestry open, Reporter reporter, RejectedValues rejected) {
    this.tables = tables;
    this.open = open;
    this.reporter = reporter;
    this.rejected = rejected;
  }

  @SuppressWarnings("ReferenceEquality") // An element has one PathNode.
  void reportDuplicate(IdentityConstraint constraint, List<String> texts, String firstUse) {
    PathNode place = open.here();
    if (place == lastDuplicate) {
      return;
    }
    lastDuplicate = place;
    String message =
        place.subject()
            + " repeats "
            + values(constraint, texts)
            + firstUse
            + "; "
            + name(constraint)
            + " allows it only once";
    String clause = constraint.isKey ? "4.2.2" : "4.1";
    reporter.report(problem(place, clause, message, constraint).with("value", texts));
  }

  @SuppressWarnings("ReferenceEquality") // An element has one PathNode.
  void reportDangling(IdentityConstraint keyref, List<String> texts, PathNode place) {
    for (String text : texts) {
      if (rejected.contains(text)) {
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
            + name(tables.constraint(keyref.referenced))
            + " has no such value";
    reporter.report(
        new Problem(place, "cvc-identity-constraint.4.3", message, keyref.rule)
            .with("constraint", keyref.name)
            .with("value", texts));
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
        open.here().subject() + fault + field(constraint, field) + link + name(constraint);
    reporter.report(problem(open.here(), clause, message, constraint));
  }

  private static Problem problem(
      PathNode place, String clause, String message, IdentityConstraint constraint) {
    return new Problem(place, "cvc-identity-constraint." + clause, message, constraint.rule)
        .with("constraint", constraint.name);
  }

  private static String values(IdentityConstraint constraint, List<String> texts) {
    List<String> values = new ArrayList<>();
    for (int field = 0; field < texts.size(); field++) {
      String name =
          constraint.fieldTexts.get(field).equals(".") ? "the value" : field(constraint, field);
      values.add(name + " " + Suggestions.quote(texts.get(field).trim()));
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
