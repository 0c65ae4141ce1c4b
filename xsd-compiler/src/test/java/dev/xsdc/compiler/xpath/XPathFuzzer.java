package dev.xsdc.compiler.xpath;

import com.palantir.javapoet.ClassName;
import dev.xsdc.compiler.emit.GeneratedClasses;
import dev.xsdc.compiler.emit.xpath.AssertionEmitter;
import dev.xsdc.compiler.xpath.loop.Screens;
import dev.xsdc.compiler.xpath.reach.ReachAnalysis;
import dev.xsdc.compiler.xpath.syntax.StaticError;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** Any text must give a static error that points into it, or else Java source. */
public final class XPathFuzzer {
  private XPathFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    String text = new String(data, StandardCharsets.UTF_8);
    TypedExpression expression;
    try {
      expression =
          XPathCompiler.freeStanding(
              text,
              Map.of("xs", XMLConstants.W3C_XML_SCHEMA_NS_URI),
              List.of(new QName("v")),
              null);
    } catch (StaticError error) {
      Objects.checkIndex(error.offset(), text.length() + 1);
      return;
    }
    GeneratedClasses classes = new GeneratedClasses(ClassName.get("fuzz", "Fuzz"));
    AssertionEmitter.expression(expression, classes, name -> 0);
    String source =
        classes.files().toString()
            + ReachAnalysis.of(
                List.of(expression.root()), Screens.in(expression.root(), expression.typing()));
    if (!source.contains("extends Expression")) {
      throw new AssertionError("no class for " + text);
    }
  }
}
