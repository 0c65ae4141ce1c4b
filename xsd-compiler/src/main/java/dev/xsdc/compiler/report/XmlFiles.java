package dev.xsdc.compiler.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes an XML file for a glance at its text: bad bytes are replaced, and not reported. */
public final class XmlFiles {
  private static final int DECLARATION_BYTES = 200;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private XmlFiles() {}

  /** The file's characters, after any byte order mark. */
  public static Reader open(Path file) throws IOException {
    Charset encoding = encoding(file);
    Reader in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), encoding));
    try {
      in.mark(1);
      if (in.read() != BYTE_ORDER_MARK) {
        in.reset();
      }
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static Charset encoding(Path file) throws IOException {
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = new String(in.readNBytes(DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
    }
    if (head.startsWith("\377\376") || head.startsWith("<\0")) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.startsWith("\376\377") || head.startsWith("\0<")) {
      return StandardCharsets.UTF_16BE;
    }
    Matcher declared = DECLARED_ENCODING.matcher(head);
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? Charset.forName(declared.group(1))
        : StandardCharsets.UTF_8;
  }
}
