package dev.xsdc.runtime.scan;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.XmlParser;
import dev.xsdc.runtime.adapter.EventLog;
import dev.xsdc.runtime.spi.value.XmlNames;
import dev.xsdc.runtime.xml.ColdStart;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * A Jazzer target: the scanner gives the events of the JDK's parser, or both end in an error. The
 * first byte seeds the places at which the others, which are the document, are split.
 */
public final class ParserFuzzer {
  /** What the JDK's parser lets pass, though XML or Namespaces in XML forbids it. */
  private static final Pattern FAULTS_THAT_THE_JDK_MISSES =
      Pattern.compile("must not have a colon|is not a name: it may have one colon");

  private static final Pattern PLACES = Pattern.compile("@\\d+:\\d+");

  private ParserFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    if (data.length > 0) {
      assertParsersAgree(Arrays.copyOfRange(data, 1, data.length), data[0]);
    }
  }

  static void assertParsersAgree(byte[] document, int seed) {
    ValidationOptions options =
        ValidationOptions.defaults()
            .withLimit(Limit.ENTITY_TEXT, 100_000)
            .withLimit(Limit.ENTITY_EXPANSIONS, 10_000);
    boolean ignoresSpace = seed < 0;
    Random random = new Random(seed);
    Supplier<String> reading =
        () -> EventLog.read(new ByteArrayInputStream(document), options, ignoresSpace);
    String whole = seed % 2 == 0 ? ColdStart.run(reading) : reading.get();
    String split =
        EventLog.read(
            EventLog.split(document, () -> 1 + random.nextInt(1 << random.nextInt(7))),
            options,
            ignoresSpace);
    assertWithMessage("in pieces").that(split).isEqualTo(whole);

    String jdk =
        EventLog.read(
            new ByteArrayInputStream(document), options.withParser(XmlParser.JDK), ignoresSpace);
    String text = new String(document, StandardCharsets.ISO_8859_1).replace("\0", "");
    if (!isKnownDifference(document, text, whole, jdk)) {
      // In an entity, we give the place of the reference, and the JDK's parser has none.
      boolean hasPlaces = !text.contains("<!ENTITY");
      assertWithMessage("the JDK's parser gives %s\nand the scanner %s", jdk, whole)
          .that(outcome(whole, hasPlaces))
          .isEqualTo(outcome(jdk, hasPlaces));
    }
  }

  private static boolean isKnownDifference(byte[] document, String text, String ours, String jdk) {
    if (EventLog.isError(ours)) {
      return FAULTS_THAT_THE_JDK_MISSES.matcher(ours).find() || hasParameterEntity(text);
    }
    return (EventLog.isError(jdk)
            && hasFifthEditionName(ours + new String(document, StandardCharsets.UTF_8)))
        || hasParameterEntity(text);
  }

  /**
   * The JDK's parser is run as standalone, which changes the rules that follow such a reference.
   */
  private static boolean hasParameterEntity(String text) {
    return text.contains("<!DOCTYPE") && text.contains("%");
  }

  private static boolean hasFifthEditionName(String events) {
    return events
        .codePoints()
        .anyMatch(
            c ->
                XmlNames.isPart(c, true) != XmlNames.isPart(c, false)
                    || XmlNames.isStart(c, true) != XmlNames.isStart(c, false));
  }

  private static String outcome(String events, boolean hasPlaces) {
    if (EventLog.isError(events) || events.startsWith("refused")) {
      return "an error";
    }
    return hasPlaces ? events : PLACES.matcher(events).replaceAll("");
  }
}
