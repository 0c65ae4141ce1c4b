package dev.xsdc.compiler.emit.datatype;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DateTimeValue;
import dev.xsdc.runtime.spi.value.DurationValue;
import dev.xsdc.runtime.spi.value.Lexical;
import java.util.List;

/** A Jazzer target: the first byte picks a type, and the rest is text for it. */
public final class DatatypeFuzzer {
  private static final GeneratedTypes TYPES = new GeneratedTypes(GeneratedTypes.facetsSchema());
  private static final List<String> NAMES = TYPES.names();

  private DatatypeFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    if (data.length == 0 || data.length > Limit.DIGITS.defaultValue()) {
      return;
    }
    String text = new String(data, 1, data.length - 1, UTF_8);
    String name = NAMES.get(Byte.toUnsignedInt(data[0]) % NAMES.size());
    TYPES.accepts(name, text);
    if (name.startsWith("xs_")) {
      checkLexicalMapping(Builtin.named(name.substring(3)), text);
    }
  }

  private static void checkLexicalMapping(Builtin type, String text) {
    Object value = Lexical.parse(type, text, true);
    if (Lexical.parse(type, text, false) != null) {
      assertWithMessage("XSD 1.1 accepts all that 1.0 does").that(value).isNotNull();
    }
    if (value instanceof DateTimeValue moment) {
      assertThat(moment.order((DateTimeValue) Lexical.parse(type, moment.format(type), true)))
          .isZero();
    } else if (value instanceof DurationValue duration) {
      assertThat(duration.order((DurationValue) Lexical.parse(type, duration.format(type), true)))
          .isZero();
    }
  }
}
