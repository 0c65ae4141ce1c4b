package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.plan.ValuePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The expression for one row of a table: a call that starts it, and the calls that fill it in. */
final class RowCode {
  final CodeBlock start;
  final List<CodeBlock> calls = new ArrayList<>();

  /** What a reader calls the component, if the row itself does not say. */
  final String comment;

  RowCode(CodeBlock start, String comment) {
    this.start = start;
    this.comment = comment;
  }

  RowCode call(String format, Object... arguments) {
    calls.add(CodeBlock.of(format, arguments));
    return this;
  }

  RowCode flag(boolean set, String method) {
    return set ? call("$L()", method) : this;
  }

  RowCode blocks(Set<Derivation> blocked) {
    return flag(blocked.contains(Derivation.EXTENSION), "blocksExtension")
        .flag(blocked.contains(Derivation.RESTRICTION), "blocksRestriction");
  }

  RowCode value(@Nullable ValuePlan value) {
    return value == null
        ? this
        : call(
            "$L($L$L)",
            value.fixed() ? "fixed" : "byDefault",
            JavaText.string(value.text()),
            Literals.moreStrings(value.bindings()));
  }

  RowCode at(Location location) {
    return location.line() == 0
        ? this
        : call("at($L, $L)", JavaText.string(location.fileName()), location.line());
  }
}
