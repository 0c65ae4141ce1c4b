package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.runtime.spi.NameTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** Writes the expression that makes a {@link NameTable}. */
final class NameTables {
  private static final int NAMES_PER_BUCKET = 16;

  /** The initializer of the array must fit a method. */
  private static final int MOST_BUCKETS = 2048;

  private NameTables() {}

  static CodeBlock construct(Map<QName, Integer> numbers) {
    int count = Math.min(MOST_BUCKETS, 1 + numbers.size() / NAMES_PER_BUCKET);
    List<StringBuilder> buckets = Stream.generate(StringBuilder::new).limit(count).toList();
    Map<String, Integer> namespaces = new LinkedHashMap<>();
    numbers.forEach(
        (name, number) -> {
          namespaces.putIfAbsent(name.getNamespaceURI(), namespaces.size());
          buckets
              .get(NameTable.bucket(name.getLocalPart(), count))
              .append(
                  " "
                      + name.getLocalPart()
                      + "="
                      + namespaces.get(name.getNamespaceURI())
                      + ","
                      + number);
        });
    CodeText code = new CodeText();
    buckets.forEach(bucket -> code.add(",\n").addString(bucket.toString()));
    return CodeBlock.of(
        "new $T(\n$>$>$L$L$<$<)",
        NameTable.class,
        Literals.array(List.copyOf(namespaces.keySet())),
        code.build());
  }
}
