package dev.xsdc.compiler.xpath;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.XPathExpression;
import dev.xsdc.compiler.xpath.library.Slot;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.syntax.NodeTest;
import dev.xsdc.compiler.xpath.syntax.Parsed;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import dev.xsdc.runtime.spi.xpath.regex.Regex;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Finds what is legal in a test but almost surely a mistake, since it fails or never matches. */
final class Warnings {
  private final Schema schema;
  private final Diagnostics diagnostics;

  /** For each local name that only elements in a namespace have: one such name. */
  private @Nullable Map<String, QName> onlyQualified;

  Warnings(Schema schema, Diagnostics diagnostics) {
    this.schema = schema;
    this.diagnostics = diagnostics;
  }

  void check(XPathExpression test, Parsed parsed) {
    Deque<Expr> pending = new ArrayDeque<>(List.of(parsed.root()));
    boolean namespaceReported = false;
    while (!pending.isEmpty()) {
      Expr expr = pending.removeFirst();
      pending.addAll(expr.operands());
      if (expr instanceof Expr.Root) {
        diagnostics.warning(
            test.location(),
            "XPDY0050",
            "a path that starts with / fails here, since the test sees no document node;"
                + " start it with ./ or .//");
      } else if (expr instanceof Expr.Call call) {
        checkPattern(test, parsed, call);
      } else if (expr instanceof Expr.Step step && !namespaceReported) {
        namespaceReported = lacksNamespace(test, step.test());
      }
    }
  }

  private void checkPattern(XPathExpression test, Parsed parsed, Expr.Call call) {
    Expr pattern = call.argument(Slot.Form.PATTERN);
    Expr flags = call.argument(Slot.Form.FLAGS);
    String patternText = pattern == null ? null : pattern.stringLiteral();
    String flagsText = flags == null ? "" : flags.stringLiteral();
    if (pattern == null || patternText == null || flagsText == null) {
      return;
    }
    try {
      Regex.of(patternText, flagsText).check();
    } catch (XPathException error) {
      diagnostics.warning(
          test.locationOf(parsed.offsetOf(pattern)),
          error.code(),
          call.function().name() + "() will fail: " + error.getMessage());
    }
  }

  private boolean lacksNamespace(XPathExpression test, NodeTest nodeTest) {
    QName name = nodeTest.isOnly(NodeKind.ELEMENT) ? nodeTest.name() : null;
    QName meant =
        name == null || !name.getNamespaceURI().isEmpty()
            ? null
            : onlyQualified().get(name.getLocalPart());
    if (meant != null) {
      diagnostics.warning(
          test.location(),
          "xsdc-xpath-namespace",
          "\"%s\" here means an element in no namespace, but the schema declares it in \"%s\"; give it a prefix, or set xpathDefaultNamespace"
              .formatted(meant.getLocalPart(), meant.getNamespaceURI()));
    }
    return meant != null;
  }

  private Map<String, QName> onlyQualified() {
    if (onlyQualified == null) {
      Map<String, QName> names = new HashMap<>();
      List<QName> declared = schema.allElements().stream().map(ElementDeclaration::name).toList();
      declared.forEach(name -> names.putIfAbsent(name.getLocalPart(), name));
      declared.stream()
          .filter(name -> name.getNamespaceURI().isEmpty())
          .forEach(name -> names.remove(name.getLocalPart()));
      onlyQualified = names;
    }
    return onlyQualified;
  }
}
