package dev.xsdc.compiler;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Schema documents held in memory, which find each other by name. The first is the main one. */
public final class Documents {
  private final Map<String, SchemaInput> byName = new LinkedHashMap<>();

  /** Adds a document whose schema element, with the given attributes, takes up its first line. */
  public Documents add(String name, String attributes, String content) {
    String text =
        "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' %s>\n%s</xs:schema>"
            .formatted(attributes, content);
    byName.put(name, SchemaInput.ofText(URI.create(name), text));
    return this;
  }

  public static Documents of(String content) {
    return new Documents().add("a.xsd", "", content);
  }

  public Compilation check(CompilerOptions options) {
    return new SchemaCompiler(options, request -> byName.get(request.location()))
        .check(List.of(byName.values().iterator().next()));
  }

  public Compilation check() {
    return check(CompilerOptions.of(XsdVersion.V1_1));
  }

  public static List<String> messages(Compilation compilation) {
    return compilation.diagnostics().stream().map(Diagnostic::toString).toList();
  }
}
