package dev.xsdc.compiler.source;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.namespace.QName;
import org.apache.xerces.parsers.SAXParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding and decoding schema documents on disk. */
final class SchemaFilesTest {
  private static final String SCHEMA =
      "<schema xmlns='http://www.w3.org/2001/XMLSchema' %s>%s</schema>";
  private static final String CATALOG =
      "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>%s</catalog>";
  private static final String IMPORTING =
      SCHEMA.formatted(
          "xmlns:b='urn:b'",
          "<import namespace='urn:b' schemaLocation='https://example.invalid/v1/b.xsd'/>"
              + "<element name='a' substitutionGroup='b:b'/>");
  private static final String IMPORTED =
      SCHEMA.formatted("targetNamespace='urn:b'", "<element name='b'/>");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, true",
    "UTF-16LE, UTF-16, true",
    "UTF-16BE, UTF-16, true",
    "UTF-16LE, UTF-16LE, false",
    "UTF-32BE, UTF-32, true",
    "ISO-8859-1, latin1, false",
    "windows-1252, windows-1252, false"
  })
  void encodings(String charset, String declared, boolean mark) throws IOException {
    String text =
        "%s<?xml version='1.0' encoding='%s'?>\r\n".formatted(mark ? "\uFEFF" : "", declared)
            + SCHEMA.formatted("", "\r\n<element\r\n  name='café'/>");
    Path file = Files.write(folder.resolve("a.xsd"), text.getBytes(Charset.forName(charset)));
    assertThat(check(file).schema().elements().get(new QName("café")).location())
        .isEqualTo(new Location(file.toString(), 3, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                              | :1:1: error: the file is empty
          ` <?xml version='1.0'?><a/>`                    | :1:2: error: the XML declaration must start
          <a>é</a>                                        | :1:4: error: the bytes here are not valid UTF-8
          <?xml version='1.0' encoding='UTF-16'?><a/>     | declares the encoding UTF-16
          <?xml version='1.0' encoding='martian'?><a/>    | the encoding "martian" is not supported
          <a><b></a>                                      | :1:9: error: not well-formed XML
          <a/>                                            | the document element must be <schema>
          <!DOCTYPE a SYSTEM 'absent.dtd'><a b='&e;'/>    | the entity &e; is not declared
          <!DOCTYPE a SYSTEM 'absent.dtd'><a>&e;</a>      | the entity &e; is not declared
          """)
  void namesTheCauseOfAnUnreadableFile(String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("a.xsd"), text, StandardCharsets.ISO_8859_1);
    assertThat(check(file).diagnostics().stream().filter(Diagnostic::isError)).hasSize(1);
    assertThat(check(file).render()).contains(message);
  }

  @Test
  void locationsSurviveADoctypeEntitiesAndMarkupThatLooksLikeTags() throws IOException {
    String doctype =
        "<!DOCTYPE schema [<!-- ' <a> --><!ENTITY e \"<element name='x>]'/>\"><?p <b>?>]>";
    String annotation =
        "<annotation><appinfo source='>'><![CDATA[<c>]]><d/></appinfo></annotation>";
    Path file =
        write(
            "a.xsd",
            doctype + SCHEMA.formatted("", annotation + "\n &e;\n<element name = 'y' odd='1'/>"));
    assertThat(check(file).diagnostics().stream().map(Diagnostic::location))
        .containsExactly(new Location(file.toString(), 2, 2), new Location(file.toString(), 3, 21));
  }

  @Test
  void externalEntitiesAreReadOnlyFromBelowTheDocument() throws IOException {
    Path inside =
        write("in/parts/e.xml", "<?xml version='1.0' encoding='UTF-8'?><element name='e'/>");
    write("e.xml", "<element name='e'/>");
    String text = "<!DOCTYPE schema [<!ENTITY e SYSTEM '%s'>]>" + SCHEMA.formatted("", "&e;");
    assertThat(check(write("in/a.xsd", text.formatted("parts/e.xml"))).schema().elements())
        .hasSize(1);
    for (String address : List.of("../e.xml", "%2E%2E/e.xml", inside.toUri().toString())) {
      assertThat(check(write("in/a.xsd", text.formatted(address))).render())
          .contains("[xsdc-external-entity]");
    }
  }

  @Test
  void entityExpansionIsBounded() throws IOException {
    String doctype = "<!DOCTYPE schema [<!ENTITY b '%s'><!ENTITY a '%s'>]>";
    String text =
        doctype.formatted("&a;".repeat(90), "x".repeat(50_000))
            + SCHEMA.formatted("version='" + "&b;".repeat(90) + "'", "");
    assertThat(check(write("a.xsd", text)).render()).contains("[xsdc-limit]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<uri name='https://example.invalid/v1/b.xsd' uri='my copies/b.xsd'/>",
        "<system systemId='https://example.invalid/v1/b.xsd' uri='my%20copies/b.xsd'/>",
        "<public publicId='urn:b' uri='my copies/b.xsd'/>",
        "<group xml:base='my copies/'><uriSuffix uriSuffix='/b.xsd' uri='b.xsd'/></group>",
        "<rewriteURI uriStartString='https://example.invalid/' rewritePrefix='wrong/'/>"
            + "<rewriteURI uriStartString='https://example.invalid/v1/' rewritePrefix='my copies/'/>",
        "<nextCatalog catalog='catalog.xml'/><nextCatalog catalog='my copies/next.xml'/>",
        "<delegateSystem systemIdStartString='https:' catalog='my copies/next.xml'/>"
      })
  void catalogs(String entries) throws IOException {
    Path imported = write("my copies/b.xsd", IMPORTED);
    write(
        "my copies/next.xml",
        CATALOG.formatted("<systemSuffix systemIdSuffix='b.xsd' uri='b.xsd'/>"));
    URI catalog = write("catalog.xml", CATALOG.formatted(entries)).toUri();
    Compilation compilation =
        new SchemaCompiler(CompilerOptions.of(XsdVersion.V1_1).withCatalogs(List.of(catalog)))
            .check(List.of(SchemaInput.of(write("a.xsd", IMPORTING))));
    assertThat(compilation.render()).isEmpty();
    assertThat(compilation.dependencies().stream().map(Dependency::uri))
        .containsAtLeast(catalog, imported.toUri());
  }

  @ParameterizedTest
  @ValueSource(strings = {"absent.xml", "cut.xml", "b.xsd"})
  void aNextCatalogThatCannotBeReadIsPassedOver(String name) throws IOException {
    write("b.xsd", IMPORTED);
    write("cut.xml", "<catalog");
    write("good.xml", CATALOG.formatted("<uri name='urn:b' uri='b.xsd'/>"));
    Compilation compilation =
        withCatalog(
            "<nextCatalog catalog='" + name + "'/><nextCatalog catalog='good.xml'/>", IMPORTING);
    assertThat(compilation.succeeded()).isTrue();
    assertThat(compilation.render()).containsMatch(name + ".*warning: .*passed over");
  }

  @Test
  void aMisspeltCatalogEntryIsNamed() throws IOException {
    assertThat(withCatalog("<rewriteUri/>", IMPORTED).render())
        .contains("warning: <rewriteUri> is no entry");
  }

  @Test
  void aPublicIdentifierMayBeWrittenAsAUrn() throws IOException {
    write("b.xsd", IMPORTED);
    String urn = "urn:publicid:-:Acme;Parts:B+1%2B1%2F2:EN";
    Compilation compilation =
        withCatalog(
            "<public publicId='-//Acme::Parts//B  1+1/2//EN' uri='b.xsd'/>",
            IMPORTING.replace("https://example.invalid/v1/b.xsd", urn));
    assertThat(compilation.render()).isEmpty();
  }

  private Compilation withCatalog(String entries, String schema) throws IOException {
    URI catalog = write("catalog.xml", CATALOG.formatted(entries)).toUri();
    return new SchemaCompiler(CompilerOptions.of(XsdVersion.V1_1).withCatalogs(List.of(catalog)))
        .check(List.of(SchemaInput.of(write("a.xsd", schema))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<import namespace='urn:b' schemaLocation='b.xsd'/>",
        "<include schemaLocation='b.xsd'/>"
      })
  void aRefusedReadIsAnErrorEvenIfNoComponentIsMissing(String reference) throws IOException {
    write("b.xsd", IMPORTED);
    Compilation compilation = refusing(write("a.xsd", SCHEMA.formatted("", reference)));
    assertThat(compilation.render())
        .contains("error: cannot read \"b.xsd\": refused [xsdc-unreadable]");
  }

  @Test
  void aDocumentThatTheUserNamesIsNotRefused() throws IOException {
    String reference = "<import namespace='urn:b' schemaLocation='b.xsd'/>";
    Path importing = write("a.xsd", SCHEMA.formatted("", reference));
    assertThat(refusing(importing, write("b.xsd", IMPORTED)).render()).isEmpty();
    Compilation byCopy = refusing(importing, write("copy.xsd", IMPORTED));
    assertThat(byCopy.render()).contains("warning: cannot read \"b.xsd\": refused");
    assertThat(byCopy.succeeded()).isTrue();
  }

  @Test
  void aDtdIsNotSkippedInSilenceUnlessItIsThatOfXmlSchema() throws IOException {
    Path own = write("a.xsd", "<!DOCTYPE schema SYSTEM 'own.dtd'>" + IMPORTED);
    assertThat(check(own).render()).contains("warning: cannot read the external DTD \"own.dtd\"");
    assertThat(refusing(own).render())
        .contains("error: cannot read the external DTD \"own.dtd\": refused");
    assertThat(
            refusing(write("b.xsd", "<!DOCTYPE schema SYSTEM 'XMLSchema.dtd'>" + IMPORTED))
                .render())
        .isEmpty();
  }

  private static Compilation refusing(Path... files) {
    SchemaResolver resolver =
        new SchemaResolver() {
          @Override
          public SchemaInput resolve(Request request) {
            return null;
          }

          @Override
          public void requireAccess(URI address, boolean entity) throws IOException {
            throw new IOException("refused");
          }
        };
    return new SchemaCompiler(CompilerOptions.of(XsdVersion.AUTO), resolver)
        .check(Stream.of(files).map(SchemaInput::of).toList());
  }

  @Test
  void aBrokenJarIsAnError() throws IOException {
    String location = "jar:" + write("b.jar", "no zip").toUri() + "!/b.xsd";
    Path file =
        write("a.xsd", SCHEMA.formatted("", "<include schemaLocation='" + location + "'/>"));
    assertThat(check(file).render()).containsMatch("error: cannot read .*xsdc-unreadable");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jar:nested:%s/!BOOT-INF/lib/b.jar!/x/a.xsd",
        "jar:nested:%s/!BOOT-INF/classes/!/x/a.xsd",
        "jar:file:%s!/BOOT-INF/lib/b.jar!/x/a.xsd",
        "jar:file:%s!/BOOT-INF/classes!/x/a.xsd"
      })
  void jarsAndFoldersInsideAJar(String address) throws IOException {
    byte[] importing =
        IMPORTING.replace("https://example.invalid", "..").getBytes(StandardCharsets.UTF_8);
    byte[] imported = IMPORTED.getBytes(StandardCharsets.UTF_8);
    byte[] application =
        zip(
            Map.of(
                "BOOT-INF/classes/x/a.xsd", importing,
                "BOOT-INF/classes/v1/b.xsd", imported,
                "BOOT-INF/lib/b.jar", zip(Map.of("x/a.xsd", importing, "v1/b.xsd", imported))));
    String jar = Files.write(folder.resolve("my app.jar"), application).toUri().getRawPath();
    assertThat(check(SchemaInput.of(URI.create(address.formatted(jar)))).schema().elements())
        .hasSize(2);
  }

  private static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void aWebAddressIsReportedAndNotFetched() throws IOException {
    Compilation compilation = check(write("a.xsd", IMPORTING));
    assertThat(compilation.succeeded()).isFalse();
    assertThat(compilation.render()).contains("map the address to a local copy in a catalog");
  }

  @Test
  void locationsAreRelativeInsideAJar() throws IOException {
    Path jar = folder.resolve("my schemas.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("x/a.xsd"));
      out.write(
          IMPORTING.replace("https://example.invalid", "..").getBytes(StandardCharsets.UTF_8));
      out.putNextEntry(new ZipEntry("v1/b.xsd"));
      out.write(IMPORTED.getBytes(StandardCharsets.UTF_8));
    }
    assertThat(
            check(SchemaInput.of(URI.create("jar:" + jar.toUri() + "!/x/a.xsd")))
                .schema()
                .elements())
        .hasSize(2);
  }

  @Test
  void aMissingFileIsADependencyToo() throws IOException {
    Compilation compilation =
        check(write("a.xsd", SCHEMA.formatted("", "<include schemaLocation='b.xsd'/>")));
    assertThat(compilation.dependencies().stream().map(Dependency::isCurrent))
        .containsExactly(true, true);
    write("b.xsd", "");
    assertThat(compilation.dependencies().stream().map(Dependency::isCurrent))
        .containsExactly(true, false);
  }

  @Test
  void documentsInMemoryMayShareAnAddress() {
    URI address = URI.create("schema.xsd");
    Compilation compilation =
        check(SchemaInput.ofText(address, IMPORTING), SchemaInput.ofText(address, IMPORTED));
    assertThat(compilation.schema().elements()).hasSize(2);
  }

  @Test
  void parameterEntitiesAndTheNestingOfEntitiesAreBounded() throws IOException {
    String wide = "<!ENTITY % a '<!--" + "x".repeat(50_000) + "-->'>" + "%a;".repeat(500);
    String deep =
        IntStream.range(0, 5000)
            .mapToObj(i -> "<!ENTITY e" + i + " '&e" + (i + 1) + ";'>")
            .collect(Collectors.joining());
    for (String subset : List.of(wide, deep)) {
      Path file = write("a.xsd", "<!DOCTYPE schema [" + subset + "]>" + SCHEMA.formatted("", ""));
      assertThat(check(file).render()).contains("[xsdc-limit]");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0", "1.1"})
  void anotherXercesInTheContextClassLoaderDoesNoHarm(String xmlVersion) throws IOException {
    Path file = write("a.xsd", "<?xml version='" + xmlVersion + "'?>" + IMPORTED);
    URL[] xerces = {SAXParser.class.getProtectionDomain().getCodeSource().getLocation()};
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader other = new URLClassLoader(xerces, ClassLoader.getPlatformClassLoader())) {
      Thread.currentThread().setContextClassLoader(other);
      assertThat(check(file).schema().elements()).hasSize(1);
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static Compilation check(Path file) {
    return check(SchemaInput.of(file));
  }

  private static Compilation check(SchemaInput... inputs) {
    return new SchemaCompiler(CompilerOptions.of(XsdVersion.V1_1)).check(List.of(inputs));
  }
}
