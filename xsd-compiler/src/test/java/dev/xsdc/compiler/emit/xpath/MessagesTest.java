package dev.xsdc.compiler.emit.xpath;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.runtime.CompiledSchema;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Cases of a schema, documents after {@code --}, and each document's messages after {@code !}. */
class MessagesTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    List<List<String>> cases =
        Stream.of(Validators.resource("messages.txt").split("(?m)^== ", -1))
            .skip(1)
            .map(text -> List.of(text.split("(?m)^-- ", -1)))
            .toList();
    CompiledSchema schema =
        Validators.compile(
            cases.stream()
                .map(parts -> parts.get(0).split("\n", 2)[1])
                .collect(Collectors.joining()));
    return cases.stream()
        .map(
            parts ->
                DynamicTest.dynamicTest(
                    parts.get(0).split("\n", 2)[0],
                    () -> parts.stream().skip(1).forEach(document -> check(schema, document))));
  }

  private static void check(CompiledSchema schema, String text) {
    List<String> parts = Stream.of(text.split("(?m)^! ", -1)).map(String::strip).toList();
    assertWithMessage(parts.get(0))
        .that(Validators.errors(schema, parts.get(0)))
        .containsExactlyElementsIn(parts.subList(1, parts.size()))
        .inOrder();
  }
}
