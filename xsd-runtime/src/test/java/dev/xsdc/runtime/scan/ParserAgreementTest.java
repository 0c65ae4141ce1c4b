package dev.xsdc.runtime.scan;

import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;

/** Damages a document at random: no parser, and no way of splitting the bytes, may show. */
class ParserAgreementTest {
  private static final String SEED =
      """
      <?xml version='1.0'?>
      <!-- c -->
      <a xmlns='u' xmlns:p="v" x='1 &amp; \u00e9'>\r
        <p:long-name p:y='2' z='&#x41;
      '/>\u00e9\uD83D\uDE00<c>t&lt;<![CDATA[ <x> ]]]></c
      >
      \t<?pi d?><inner xmlns=''><!-- <e> --><e a='1' b='2' c='3'/></inner></a>
      <?q?>
      """;

  record Edit(int at, int deleted, String inserted) {}

  @Provide
  Arbitrary<List<Edit>> edits() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "",
            "<",
            ">",
            "&",
            ";",
            "\n",
            "\r",
            " ",
            "\t",
            "'",
            "\"",
            "=",
            "/",
            ":",
            "]]>",
            "--",
            "?",
            "!",
            "\u00e9",
            "\uD83D\uDE00",
            "\0",
            "\1",
            "\uffff",
            "\u0085",
            "\u0120",
            "xml",
            "xml:",
            "xmlns:",
            "p:",
            "1",
            "&#0;",
            "&#10;",
            "&#xD800;",
            "<a>",
            "</a>",
            "<a/>",
            "<!DOCTYPE a>",
            " a='1'",
            " xmlns:q='v'",
            " q:y='1'");
    return Combinators.combine(
            Arbitraries.integers()
                .between(0, SEED.length())
                .withDistribution(RandomDistribution.uniform()),
            Arbitraries.of(0, 0, 1, 3),
            pieces)
        .as(Edit::new)
        .list()
        .ofMaxSize(2);
  }

  @Property(seed = "1")
  void parsersAgree(@ForAll("edits") List<Edit> edits, @ForAll byte seed) {
    StringBuilder text = new StringBuilder(SEED);
    for (Edit edit : edits) {
      int at = Math.min(edit.at(), text.length());
      text.replace(at, at + edit.deleted(), edit.inserted());
    }
    ParserFuzzer.assertParsersAgree(text.toString().getBytes(StandardCharsets.UTF_8), seed);
  }
}
