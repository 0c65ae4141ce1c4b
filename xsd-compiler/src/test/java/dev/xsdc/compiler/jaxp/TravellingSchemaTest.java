package dev.xsdc.compiler.jaxp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.xsdc.compiler.jaxp.Fixtures.schema;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.xsdc.compiler.output.ProviderSource;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationResult;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A generated validator is found again where plain Java serialization would not find it. */
class TravellingSchemaTest {
  private static final String APPLICATION =
      """
      package com.acme;
      import dev.xsdc.runtime.*;
      import java.io.*;
      public class Main {
        public static void main(String[] args) throws Exception {
          if (args[0].equals("write")) {
            try (var out = new ObjectOutputStream(new FileOutputStream("schema.ser"))) {
              out.writeObject(Counts.schema());
            }
            return;
          }
          CompiledSchema schema = args[0].equals("read")
              ? (CompiledSchema) new ObjectInputStream(new FileInputStream("schema.ser")).readObject()
              : new GeneratedSchemaFactory().newSchema(new File("counts.xsd"));
          System.out.print(schema.validate("<a><b>x</b></a>".getBytes()));
        }
      }
      """;

  @TempDir Path folder;
  private Path counts;

  @BeforeEach
  void writeTheSchema() throws IOException {
    counts =
        Files.writeString(
            folder.resolve("counts.xsd"),
            schema(
                "",
                "<xs:element name='a'><xs:complexType><xs:sequence>"
                    + "<xs:element name='b' type='xs:byte' maxOccurs='3'/>"
                    + "</xs:sequence></xs:complexType></xs:element>"));
  }

  @Test
  void inAModuleThatExportsNothing() throws Exception {
    String runtime =
        Path.of(CompiledSchema.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    Path classes = folder.resolve("classes");
    Map<String, String> sources = new HashMap<>(Fixtures.sources("com.acme.Counts", counts));
    sources.put("module-info.java", "module com.acme { requires dev.xsdc.runtime; }");
    sources.put("com/acme/Main.java", APPLICATION);
    List<String> arguments = new ArrayList<>(List.of("-p", runtime, "-d", classes.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(write(folder.resolve(source.getKey()), source.getValue()));
    }
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertThat(javac.run(System.out, System.err, arguments.toArray(String[]::new))).isEqualTo(0);
    write(classes.resolve(ProviderSource.INDEX), ProviderSource.className("com.acme.Counts"));
    String modules = runtime + File.pathSeparator + classes;

    run(modules, "write");
    assertThat(run(modules, "read")).contains("cvc-datatype-valid");
    assertThat(run(modules, "find")).contains("cvc-datatype-valid");
  }

  @Test
  void throughKryo() throws Exception {
    Fixtures.generate(folder, "com.acme.Counts", counts);
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader sender = new URLClassLoader(classes, getClass().getClassLoader());
        URLClassLoader receiver = new URLClassLoader(classes, getClass().getClassLoader())) {
      CompiledSchema plain =
          (CompiledSchema) sender.loadClass("com.acme.Counts").getMethod("schema").invoke(null);
      CompiledSchema schema = plain.withOptions(plain.options().withLimit(Limit.ERRORS, 3));
      byte[] document = "<a><b>x</b><b>999</b><c/><d/></a>".getBytes(UTF_8);
      ValidationResult result = schema.validate(document);

      CompiledSchema schemaCopy = (CompiledSchema) roundTrip(schema, receiver);
      ValidationResult resultCopy = (ValidationResult) roundTrip(result, receiver);

      assertThat(result.errors()).hasSize(3);
      assertThat(schemaCopy.options()).isEqualTo(schema.options());
      assertThat(schemaCopy.withOptions(schema.options()).validate(document).errors())
          .isEqualTo(result.errors());
      assertThat(resultCopy.errors()).isEqualTo(result.errors());
      assertThat(resultCopy.isComplete()).isEqualTo(result.isComplete());
    }
  }

  private static Object roundTrip(Object object, ClassLoader receiver) {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    Output bytes = new Output(1024, -1);
    kryo.writeClassAndObject(bytes, object);
    kryo.setClassLoader(receiver);
    return kryo.readClassAndObject(new Input(bytes.toBytes()));
  }

  private static String write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  private String run(String modules, String action) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-p", modules, "-m", "com.acme/com.acme.Main", action)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage("%s", output).that(process.waitFor()).isEqualTo(0);
    return output;
  }
}
