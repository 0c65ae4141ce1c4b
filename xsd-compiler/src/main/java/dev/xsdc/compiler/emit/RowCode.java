package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;

/** One row as Java: the call that starts it, and the calls that fill it in. */
final class RowCode {
  private static final int CALLS_PER_LINE = 3;

  /** A call without its closing parenthesis. */
  private static final class Call {
    final CodeText code = new CodeText();
    int operands = 1;
    boolean hasArguments;
  }

  private final List<Call> calls = new ArrayList<>();

  void call(String method) {
    Call call = new Call();
    call.code.add(method + "(");
    calls.add(call);
  }

  /** Makes room for an argument of the last call. */
  CodeText argument(int operands) {
    Call call = calls.get(calls.size() - 1);
    call.operands += operands;
    call.code.add(call.hasArguments ? ", " : "");
    call.hasArguments = true;
    return call.code;
  }

  /**
   * The measure of size: an operand takes at most 7 bytes of code, and 4 constants of its class.
   */
  int operands() {
    int sum = 0;
    for (Call call : calls) {
      sum += call.operands;
    }
    return sum;
  }

  CodeText expression() {
    CodeText code = new CodeText().add(calls.get(0).code);
    for (Call call : calls.subList(1, calls.size())) {
      code.add(calls.size() <= CALLS_PER_LINE ? ")." : ")\n      .").add(call.code);
    }
    return code.add(")");
  }

  CodeBlock start() {
    return new CodeText().add(calls.get(0).code).add(")").build();
  }

  /** The further calls as statements on {@code row}, in parts of about so many operands. */
  List<CodeBlock> statements(int operandsPerPart) {
    List<CodeBlock> parts = new ArrayList<>();
    CodeText part = new CodeText();
    int operands = 0;
    for (Call call : calls.subList(1, calls.size())) {
      if (operands > operandsPerPart) {
        parts.add(part.build());
        part = new CodeText();
        operands = 0;
      }
      part.add("row.").add(call.code).add(");\n");
      operands += call.operands;
    }
    parts.add(part.build());
    return parts;
  }
}
