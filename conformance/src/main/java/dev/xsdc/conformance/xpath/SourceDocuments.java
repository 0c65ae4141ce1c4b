package dev.xsdc.conformance.xpath;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.conformance.run.JavacBatch;
import dev.xsdc.conformance.run.NoVerdictException;
import dev.xsdc.conformance.run.SchemaBuild;
import dev.xsdc.conformance.run.XmlFiles;
import dev.xsdc.runtime.spi.xpath.Node;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Reads each source document once. Those with a schema go through a generated validator. */
final class SourceDocuments {
  private final NameSymbols symbols;
  private final Map<String, Node> loaded = new HashMap<>();

  SourceDocuments(NameSymbols symbols) {
    this.symbols = symbols;
  }

  /** The document node of a {@code source} element. */
  Node load(Markup source, Environment environment) {
    String uri = environment.uriOf(source);
    List<Path> schemas =
        Set.of("strict", "lax").contains(source.get("validation"))
            ? environment.all("schema").stream().map(Markup::namedFile).toList()
            : List.of();
    return loaded.computeIfAbsent(
        source.namedFile() + " " + uri + " " + schemas,
        key -> {
          SourceNode document =
              parse(new InputSource(source.namedFile().toUri().toString()), schemas);
          document.documentUri = uri;
          return document;
        });
  }

  /** The nodes of some XML content. */
  List<Node> fragment(String xml) {
    String content = xml.replaceFirst("^<\\?xml\\s[^>]*>\\s*", "");
    InputSource input = new InputSource(new StringReader("<fragment>" + content + "</fragment>"));
    return parse(input, List.of()).children().get(0).children();
  }

  private SourceNode parse(InputSource input, List<Path> schemas) {
    try {
      ValidatorHandler validator = schemas.isEmpty() ? null : validator(schemas);
      SourceBuilder builder =
          new SourceBuilder(symbols, validator == null ? null : validator.getTypeInfoProvider());
      XMLReader reader = XmlFiles.newParser().getXMLReader();
      // Some documents get their IDs from a DTD beside them.
      reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", true);
      reader.setEntityResolver(SourceDocuments::localOnly);
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", builder);
      reader.setErrorHandler(builder);
      reader.setContentHandler(validator == null ? builder : validator);
      if (validator != null) {
        validator.setContentHandler(builder);
      }
      reader.parse(input);
      return builder.document();
    } catch (IOException | SAXException | NoVerdictException e) {
      throw new UncheckedIOException(new IOException(input.getSystemId() + ": " + e, e));
    }
  }

  private static InputSource localOnly(@Nullable String publicId, String systemId) {
    URI uri = URI.create(systemId);
    boolean isLocal = "file".equals(uri.getScheme()) && uri.getAuthority() == null;
    return isLocal ? new InputSource(systemId) : new InputSource(new StringReader(""));
  }

  private static ValidatorHandler validator(List<Path> schemas) throws NoVerdictException {
    return SchemaBuild.generate(schemas, CompilerOptions.of(XsdVersion.V1_1), new JavacBatch())
        .validator()
        .newValidatorHandler();
  }
}
