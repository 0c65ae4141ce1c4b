package dev.xsdc.compiler.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompressedInputTest {
  private Workspace workspace;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder);
  }

  private Workspace.Run validate(String arguments) {
    return workspace.xsdc("validate --schema ~/order.xsd " + arguments);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(int level, String... namesAndTexts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(level);
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        String text = namesAndTexts[i + 1];
        out.putNextEntry(new ZipEntry(namesAndTexts[i]));
        out.write(namesAndTexts[i].endsWith(".gz") ? gzip(text) : text.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private void write(String name, byte[] content) throws IOException {
    workspace.write(name, "");
    Files.write(workspace.file(name), content);
  }

  private static byte[] replace(byte[] bytes, String from, String to) {
    return new String(bytes, ISO_8859_1).replace(from, to).getBytes(ISO_8859_1);
  }

  @Test
  void readsGzipFilesAndZipEntries() throws IOException {
    write("in/a.xml.gz", gzip("<n>10</n>"));
    write(
        "in/all.zip",
        zip(
            Deflater.BEST_SPEED,
            "x/good.xml",
            "<n>1</n>",
            "x/bad.xml.gz",
            "\n<n>11</n>",
            "notes.txt",
            "",
            "__MACOSX/._good.xml",
            ""));

    assertThat(validate("~/in").out()).contains("~/in/a.xml.gz is invalid: 1 error");
    Workspace.Run run = validate("~/in/all.zip");
    assertThat(run.out()).startsWith("~/in/all.zip!/x/bad.xml.gz:2:1: error: ");
    assertThat(run.out()).contains("2 documents: 1 valid, 1 invalid");
    assertThat(validate("--include *.zip ~/in")).isEqualTo(run);
  }

  @Test
  void anEntryFindsItsSchemaInTheArchive() throws IOException {
    write(
        "all.zip",
        zip(
            Deflater.BEST_SPEED,
            "a b/bad.xml",
            "<n xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='../n.xsd'>x</n>",
            "n.xsd",
            "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='n' type='int'/></schema>"));

    assertThat(workspace.xsdc("validate ~/all.zip").out()).contains("cvc-datatype-valid");
  }

  @Test
  void damageIsNeverAVerdict() throws IOException {
    byte[] whole = gzip("<n>1</n>");
    byte[] stored = zip(Deflater.NO_COMPRESSION, "a.xml", "<n>1</n>", "b.xml", "<n>2</n>");
    write("in/short.gz", Arrays.copyOf(whole, whole.length - 4));
    write("in/plain.gz", "<n>1</n>".getBytes(UTF_8));
    write("in/changed.zip", replace(replace(stored, ">1<", ">3<"), ">2<", ">&<"));
    write("in/twins.zip", replace(stored, "b.xml", "a.xml"));
    write("in/short.zip", Arrays.copyOf(stored, stored.length / 2));
    write("in/other.zip", zip(Deflater.BEST_SPEED, "notes.txt", ""));

    Workspace.Run run = validate("--include *.{gz,zip} ~/in");

    assertThat(run.out()).contains("7 documents: 0 valid, 0 invalid, 7 not checked");
    assertThat(run.out()).contains("short.gz: error: cannot be read: it is cut short");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void boundsExpansion() throws IOException {
    String sparse = "<any>" + "<a/>".repeat(1_000_000) + "</any>";
    write("a.xml.gz", gzip(sparse));
    write("a.zip", zip(Deflater.BEST_COMPRESSION, "a.xml", sparse));

    Workspace.Run run = validate("~/a.xml.gz ~/a.zip");

    assertThat(run.out()).contains("raise --max-expansion [xsdc-limit]");
    assertThat(run.out()).contains("2 not checked");
    assertThat(validate("--max-expansion 2000 ~/a.xml.gz ~/a.zip").status()).isEqualTo(0);
  }
}
