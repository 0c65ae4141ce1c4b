package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds code that is mostly plain text. JavaPoet pays for each piece, so neighbours become one.
 */
final class CodeText {
  private final StringBuilder format = new StringBuilder();
  private final List<CodeBlock> blocks = new ArrayList<>();

  CodeText add(String text) {
    format.append(text.replace("$", "$$"));
    return this;
  }

  CodeText add(CodeBlock block) {
    format.append("$L");
    blocks.add(block);
    return this;
  }

  CodeText add(CodeText other) {
    format.append(other.format);
    blocks.addAll(other.blocks);
    return this;
  }

  /** Adds an expression for a string. */
  CodeText addString(String text) {
    return JavaText.isShort(text) ? add(JavaText.literal(text)) : add(JavaText.string(text));
  }

  CodeBlock build() {
    return CodeBlock.of(format.toString(), blocks.toArray());
  }
}
