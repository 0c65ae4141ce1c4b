package dev.xsdc.compiler.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.xsdc.compiler.api.Orders.INVALID;
import static dev.xsdc.compiler.api.Orders.SCHEMA;
import static dev.xsdc.compiler.api.Orders.bytes;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.ValidationResult;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerializationTest {
  private static final String CLASS_NAME = "com.acme.Order";

  @Test
  void aGeneratedSchemaTravelsAsItsName(@TempDir Path folder) throws Exception {
    try (URLClassLoader loader = generateInto(folder)) {
      CompiledSchema schema =
          (CompiledSchema) loader.loadClass(CLASS_NAME).getMethod("schema").invoke(null);
      ValidationOptions options = schema.options().withFailFast(true).withLimit(Limit.DEPTH, 9);

      byte[] plain = write(schema);
      CompiledSchema tuned = (CompiledSchema) read(write(schema.withOptions(options)), loader);

      assertThat(plain.length).isLessThan(200);
      assertThat(read(plain, loader)).isSameInstanceAs(schema);
      assertThat(tuned.options()).isEqualTo(options);
      assertThat(tuned.validate(bytes(INVALID)).errors()).hasSize(1);
    }
  }

  @Test
  void aSchemaCompiledInMemoryCannotTravel() {
    NotSerializableException e = assertThrows(NotSerializableException.class, () -> write(SCHEMA));

    assertThat(e).hasMessageThat().contains("xsd-maven-plugin");
  }

  @Test
  void aResultTravels() throws Exception {
    ValidationResult result = SCHEMA.validate(bytes(INVALID));

    ValidationResult copy = (ValidationResult) read(write(result), getClass().getClassLoader());

    assertThat(copy.errors()).isEqualTo(result.errors());
  }

  private static URLClassLoader generateInto(Path folder) throws Exception {
    Compilation compilation =
        new SchemaCompiler(CompilerOptions.of(XsdVersion.V1_1))
            .generate(
                List.of(SchemaInput.of(Orders.class.getResource("order.xsd").toURI())), CLASS_NAME);
    for (Map.Entry<String, byte[]> file :
        InMemoryCompiler.compile(compilation.sources()).classFiles().entrySet()) {
      Path path = folder.resolve(file.getKey().replace('.', '/') + ".class");
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Orders.class.getClassLoader());
  }

  private static byte[] write(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  private static Object read(byte[] bytes, ClassLoader loader) throws Exception {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
            return Class.forName(type.getName(), false, loader);
          }
        }) {
      return in.readObject();
    }
  }
}
