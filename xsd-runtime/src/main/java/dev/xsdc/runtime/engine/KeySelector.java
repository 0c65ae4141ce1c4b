package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.spi.AttributesView;
import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.IdentityConstraint;
import dev.xsdc.runtime.spi.KeyPath;
import dev.xsdc.runtime.spi.KeyScope;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Matches the selectors and fields of identity constraints against the open elements. */
final class KeySelector {
  /** An open element whose value will fill a field. */
  private record Awaited(KeyTarget target, int field, int depth) {}

  private final Run run;
  private final CurrentElement element;
  private final KeyTables tables;
  private final KeyErrors errors;
  private final ArrayList<KeyTarget> targets = new ArrayList<>();
  private final ArrayList<Awaited> awaited = new ArrayList<>();

  /** The longest finite reach of any scope so far: scopes further out cannot select here. */
  private int reach;

  KeySelector(Run run, CurrentElement element) {
    this.run = run;
    this.element = element;
    errors = new KeyErrors(run);
    tables = new KeyTables(run, errors);
  }

  /** Whether any identity constraint is in scope. */
  boolean isActive() {
    return tables.innermost != null;
  }

  /** After the attributes of an element that is not skipped have been checked. */
  void start(Name name, @Nullable KeyScope declared) {
    int depth = run.open.depth;
    if (declared != null) {
      tables.open(declared);
      reach = declared.reach == KeyScope.ANY_DEPTH ? reach : Math.max(reach, declared.reach);
    }
    for (int i = 0; i < targets.size(); i++) {
      matchFields(targets.get(i));
    }
    OpenScope scope = tables.innermost;
    while (scope != null) {
      for (int number : scope.declared.candidates(name.symbol)) {
        IdentityConstraint constraint = run.tables.constraint(number);
        if (selects(constraint, name, scope.depth)) {
          KeyTarget target = new KeyTarget(scope, constraint, depth);
          matchFields(target);
          if (constraint.ownAttributesOnly) {
            tables.add(target, element.isValid());
          } else {
            targets.add(target);
          }
        }
      }
      scope = depth - scope.depth < reach ? scope.outer : scope.outerDeep;
    }
  }

  private boolean selects(IdentityConstraint constraint, Name name, int from) {
    for (KeyPath path : constraint.selector) {
      int[] steps = path.steps;
      boolean endsElsewhere =
          steps.length > 0
              && steps[steps.length - 1] >= 0
              && steps[steps.length - 1] != name.symbol;
      if (!endsElsewhere && leadsHere(path, from)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the child steps lead from the element at a depth to the innermost one. */
  private boolean leadsHere(KeyPath path, int from) {
    OpenElements open = run.open;
    int first = open.depth - path.steps.length;
    if (path.descendants ? first < from : first != from) {
      return false;
    }
    for (int i = path.steps.length; i > 0; i--) {
      Name name = open.name(open.at(first + i));
      if (!path.takes(path.steps[i - 1], name.symbol, name.namespace)) {
        return false;
      }
    }
    return true;
  }

  private void matchFields(KeyTarget target) {
    KeyPath[][] fields = target.constraint.fields;
    for (int field = 0; field < fields.length && !target.failed; field++) {
      boolean takesElement = false;
      boolean takesAttributes = false;
      for (KeyPath path : fields[field]) {
        if (leadsHere(path, target.depth)) {
          takesElement |= path.attribute == KeyPath.NO_ATTRIBUTE;
          takesAttributes |= path.attribute != KeyPath.NO_ATTRIBUTE;
        }
      }
      if (takesElement && claim(target, field)) {
        awaited.add(new Awaited(target, field, run.open.depth));
      }
      if (takesAttributes) {
        matchAttributes(target, field);
      }
    }
  }

  private void matchAttributes(KeyTarget target, int field) {
    CurrentAttributes attributes = element.attributes();
    for (int i = 0; i < attributes.size(); i++) {
      if (!takesAttribute(target, field, attributes, i)) {
        continue;
      }
      SimpleType type = attributes.valueType(i);
      if (type != null) {
        if (claim(target, field)) {
          fill(target, field, type, attributes.value(i), attributes.values(i));
        }
      } else if (!attributes.isValid(i)) {
        target.failed = true;
      } else if (!attributes.isSkipped(i)) {
        errors.reportNotSimple(target, field);
      }
    }
  }

  private boolean takesAttribute(
      KeyTarget target, int field, AttributesView attributes, int index) {
    for (KeyPath path : target.constraint.fields[field]) {
      int step = path.attribute;
      boolean named =
          step >= 0
              ? step == attributes.symbol(index)
              : step != KeyPath.NO_ATTRIBUTE && path.takes(step, 0, attributes.namespaceUri(index));
      if (named && leadsHere(path, target.depth)) {
        return true;
      }
    }
    return false;
  }

  private boolean claim(KeyTarget target, int field) {
    if (!target.failed && !target.match(field)) {
      errors.reportSecondValue(target, field);
    }
    return !target.failed;
  }

  private static void fill(
      KeyTarget target, int field, SimpleType type, String text, ValueContext context) {
    target.texts[field] = text;
    target.keys[field] = type.key(text, context);
  }

  /** Whether the value of the innermost element fills a field. */
  boolean awaitsValue() {
    return !awaited.isEmpty() && awaited.get(awaited.size() - 1).depth == run.open.depth;
  }

  /** After the content of an element has been checked. */
  void end() {
    while (awaitsValue()) {
      Awaited field = awaited.remove(awaited.size() - 1);
      if (!field.target.failed) {
        takeValue(field.target, field.field);
      }
    }
    int first = targets.size();
    while (first > 0 && targets.get(first - 1).depth == run.open.depth) {
      first--;
    }
    if (first < targets.size()) {
      boolean valid = element.isValid();
      for (int i = first; i < targets.size(); i++) {
        tables.add(targets.get(i), valid);
      }
      while (targets.size() > first) {
        targets.remove(targets.size() - 1);
      }
    }
    tables.close();
  }

  private void takeValue(KeyTarget target, int field) {
    TypeDefinition type = element.type();
    ElementDeclaration declaration = element.declaration();
    SimpleType valueType = element.valueType();
    if (type == null || type.value == null) {
      errors.reportNotSimple(target, field);
    } else if (target.constraint.isKey && declaration != null && declaration.nillable) {
      errors.reportNillable(target, field);
    } else if (valueType != null) {
      fill(target, field, valueType, element.text(), element.values());
    } else if (!element.isNil()) {
      target.failed = true;
    }
  }
}
