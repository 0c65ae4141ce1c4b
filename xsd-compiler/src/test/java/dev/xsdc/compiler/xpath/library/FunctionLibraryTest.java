package dev.xsdc.compiler.xpath.library;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.xpath.library.Signature.Trait;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.Node;
import dev.xsdc.runtime.spi.xpath.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FunctionLibraryTest {
  static Stream<Signature> signatures() {
    return FunctionLibrary.names().stream().flatMap(n -> FunctionLibrary.overloads(n).stream());
  }

  @ParameterizedTest
  @MethodSource("signatures")
  void theRuntimeHasTheMethod(Signature function) throws NoSuchMethodException {
    List<Class<?>> types = new ArrayList<>();
    function.parameters().stream().map(FunctionLibraryTest::javaType).forEach(types::add);
    types.removeIf(void.class::equals);
    if (function.traits().contains(Trait.BASE_URI)) {
      types.add(String.class);
    }
    if (function.traits().contains(Trait.CONTEXT)) {
      types.add(Context.class);
    }
    Class<?>[] parameters =
        function.name().equals("concat")
            ? new Class<?>[] {AtomicValue[].class}
            : types.toArray(new Class<?>[0]);
    assertThat(function.owner().getMethod(function.method(), parameters).getReturnType())
        .isEqualTo(javaType(function.result()));
  }

  @ParameterizedTest
  @CsvSource({"concat,1,", "concat,5,5", "name,0,1", "substring,1,", "substring,3,3", "nope,0,"})
  void findsByArity(String name, int arity, Integer parameters) {
    Signature function = FunctionLibrary.find(name, arity);
    assertThat(function == null ? null : function.parameters().size()).isEqualTo(parameters);
  }

  private static Class<?> javaType(Slot slot) {
    return switch (slot.form()) {
      case LIST -> List.class;
      case STRING, STRING_OR_EMPTY -> String.class;
      case BOOLEAN -> boolean.class;
      case LONG -> long.class;
      case DOUBLE -> double.class;
      case PATTERN -> Regex.class;
      case FLAGS, COLLATION -> void.class;
      case ITEM ->
          switch (slot.kind()) {
            case ITEM, SAME -> Item.class;
            case NODE -> Node.class;
            case ATOMIC, NUMERIC -> AtomicValue.class;
          };
    };
  }
}
