package dev.xsdc.runtime.xml;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalAddressTest {
  @TempDir Path folder;

  @Test
  void opensAFileByPathOrAddress() throws IOException {
    Path file = Files.writeString(folder.resolve("my order.xml"), "content");

    for (String address :
        List.of(
            file.toString(),
            file.toUri().toString(),
            file.toFile().toURI().toString(),
            file.toUri().toString().replace("%20", " "))) {
      assertWithMessage(address).that(read(address)).isEqualTo("content");
    }
  }

  @Test
  void opensAnEntryOfAJar() throws IOException {
    Path jar = folder.resolve("my orders.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("in/order.xml"));
      zip.write("content".getBytes(StandardCharsets.UTF_8));
    }

    assertThat(read("jar:" + jar.toUri() + "!/in/order.xml")).isEqualTo("content");
  }

  @Test
  void saysThatAFileIsMissing() {
    assertThrows(NoSuchFileException.class, () -> LocalAddress.open(folder.resolve("none.xml")));
  }

  private static String read(String address) throws IOException {
    try (InputStream in = LocalAddress.open(address)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
