package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.op.Canonical;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An assertion as the schema states it, and the message for when it fails. */
public final class Clause {
  private static final int ITEMS_SHOWN = 5;

  final Rule rule;
  private final String text;
  private final boolean isMessage;
  private final int[] operands;

  private Clause(Rule rule, String text, boolean isMessage, int[] operands) {
    this.rule = rule;
    this.text = text;
    this.isMessage = isMessage;
    this.operands = operands;
  }

  /** One that is explained by its test and the values of some operands. */
  public static Clause test(String file, int line, String test, int... operands) {
    return new Clause(new Rule(file, line), test, false, operands);
  }

  /** One that the schema's author has explained. */
  public static Clause message(String file, int line, String message) {
    return new Clause(new Rule(file, line), message, true, new int[0]);
  }

  /** Says what an operand is, such as {@code @min is 5}. */
  public static String show(String operand, List<? extends Item> value) {
    if (value.isEmpty()) {
      return operand + " is absent";
    }
    if (value.get(0) instanceof Node node && !node.hasValue()) {
      return value.size() == 1
          ? operand + " is present" + at(" at", node)
          : operand + " occurs " + value.size() + " times" + at(", first at", node);
    }
    return operand + " is " + showAll(value);
  }

  private static String showAll(List<? extends Item> value) {
    StringJoiner shown =
        value.size() == 1 ? new StringJoiner("") : new StringJoiner(", ", "(", ")");
    for (Item item : value.subList(0, Math.min(value.size(), ITEMS_SHOWN))) {
      shown.add(show(item));
    }
    if (value.size() > ITEMS_SHOWN) {
      shown.add("and " + (value.size() - ITEMS_SHOWN) + " more");
    }
    return shown.toString();
  }

  /** Says for which value of its variable an {@code every} fails; "" if it does not. */
  public static String showExample(String variable, List<? extends Item> example) {
    if (example.isEmpty()) {
      return "";
    }
    if (!(example.get(0) instanceof Node node)) {
      return "it is false where " + show(variable, example);
    }
    return node.hasValue()
        ? "it is false where " + show(variable, example) + at(" at", node)
        : "it is false for the " + variable + at(" at", node);
  }

  private static String at(String words, Node node) {
    return (node.kind == NodeKind.ATTRIBUTE && !node.hasValue()) || node.line() == 0
        ? ""
        : words + " line " + node.line();
  }

  private static String show(Item item) {
    if (item instanceof Node node) {
      Builtin type = node.annotation();
      return node.isNilled()
          ? "nil"
          : show(node.stringValue(), type == null ? Builtin.STRING : type);
    }
    AtomicValue atom = (AtomicValue) item;
    return show(Canonical.string(atom), atom.type());
  }

  private static String show(String text, Builtin type) {
    String quoted = Suggestions.quote(text);
    return switch (type.primitive()) {
      case BOOLEAN, DECIMAL, FLOAT, DOUBLE -> quoted.substring(1, quoted.length() - 1);
      default -> quoted;
    };
  }

  /** What follows the name of the element or attribute that fails this assertion. */
  String explain(
      Assertions owner, int index, @Nullable Node self, List<AtomicValue> value, Context context) {
    String rule = isMessage ? "breaks a rule: " + withValue(value) : "must satisfy " + text;
    context.begin(value);
    try {
      owner.holds(index, self, context);
    } catch (XPathException error) {
      String cause = " cannot be evaluated: " + error.getMessage() + " (" + error.code() + ")";
      return rule + (isMessage ? "; its test" : ", which") + cause;
    }
    List<String> facts = facts(owner, self, value, context);
    StringBuilder message = new StringBuilder(rule);
    for (int i = 0; i < facts.size(); i++) {
      message
          .append(i == 0 ? ", but " : i == facts.size() - 1 ? " and " : ", ")
          .append(facts.get(i));
    }
    return message.toString();
  }

  /** Xerces puts the value in place of this mark, and schemas written for it rely on that. */
  private String withValue(List<AtomicValue> value) {
    return value.isEmpty() ? text : text.replace("{$value}", showAll(value));
  }

  private List<String> facts(
      Assertions owner, @Nullable Node self, List<AtomicValue> value, Context context) {
    List<String> facts = new ArrayList<>();
    for (int operand : operands) {
      context.begin(value);
      try {
        facts.add(owner.operand(operand, self, context));
      } catch (XPathException unused) {
        // The test did not come to this operand, so it explains nothing.
      }
    }
    facts.removeAll(List.of(""));
    return facts;
  }
}
