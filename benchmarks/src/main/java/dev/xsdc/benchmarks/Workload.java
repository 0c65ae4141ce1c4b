package dev.xsdc.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Documents of any size for {@code synthetic.xsd}. */
enum Workload {
  PAYMENTS("payments", "No keys"),
  ASSERTED_PAYMENTS("assertedPayments", "An assertion on each record"),
  KEYS("keys", "Keys, each with a keyref"),
  IDS("ids", "IDs, each with an IDREF"),
  WORDS("words", "Words in one value under `([a-z]+ ?)*`"),
  COUNTED("counted", "Children under nested, ambiguous counters"),
  TOTALLED("totalled", "Descendants under a root assertion");

  private final String root;
  final String title;

  Workload(String root, String title) {
    this.root = root;
    this.title = title;
  }

  private String record(int number) {
    return switch (this) {
      case PAYMENTS, ASSERTED_PAYMENTS ->
          """
            <payment number="%d">
              <account>DE89370400440532013000</account>
              <due>2026-03-31</due>
              <net>1250.00</net>
              <gross>1487.50</gross>
              <note>Delivery of March</note>
            </payment>
          """
              .replace("%d", String.valueOf(number));
      case KEYS, IDS ->
          "<stop id='s"
              + (10_000_000 + number)
              + "' previous='s"
              + (10_000_000 + number / 2)
              + "'/>\n";
      case WORDS -> "timetable ";
      case COUNTED -> number % 1000 == 999 ? "<b/>" : "<a/>";
      case TOTALLED -> "<n>" + number % 1000 + "</n>";
    };
  }

  private byte[] records(int count) {
    StringBuilder text = new StringBuilder();
    for (int number = 0; number < count; number++) {
      text.append(record(number));
    }
    return utf8(text.toString());
  }

  byte[] bytes(int records) throws IOException {
    return stream(records(records), 1).readAllBytes();
  }

  /** A document of at least this size, which is never in memory as a whole. */
  InputStream stream(long size) {
    byte[] block = records(1000);
    return stream(block, (int) (size / block.length + 1));
  }

  private InputStream stream(byte[] block, int times) {
    List<InputStream> parts = new ArrayList<>();
    parts.add(new ByteArrayInputStream(utf8("<" + root + ">")));
    for (int i = 0; i < times; i++) {
      parts.add(new ByteArrayInputStream(block));
    }
    parts.add(new ByteArrayInputStream(utf8("</" + root + ">")));
    return new SequenceInputStream(Collections.enumeration(parts));
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
