package dev.xsdc.compiler.emit;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.compiler.ScaledTries;
import dev.xsdc.compiler.validation.Validators;
import dev.xsdc.runtime.CompiledSchema;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** Generated state machines against a matcher that tries every way. */
class RandomContentTest {
  private static final int MODELS = 60;
  private static final int LONGEST = 7;
  private static final int UNBOUNDED = Integer.MAX_VALUE;

  /** An element if it has a name; else a choice or a sequence. */
  private record Model(String name, boolean choice, List<Model> parts, int min, int max) {
    static Model random(Random random, int depth) {
      int min = random.nextInt(3) == 0 ? random.nextInt(4) : random.nextInt(2);
      int max = random.nextInt(6) == 0 ? UNBOUNDED : Math.max(1, min + random.nextInt(3));
      if (depth == 0 || random.nextInt(4) == 0) {
        return new Model(
            String.valueOf((char) ('a' + random.nextInt(3))), false, List.of(), min, max);
      }
      List<Model> parts =
          Stream.generate(() -> random(random, depth - 1)).limit(1 + random.nextInt(2)).toList();
      return new Model("", random.nextBoolean(), parts, min, max);
    }

    String xsd() {
      String occurs =
          " minOccurs='%d' maxOccurs='%s'".formatted(min, max == UNBOUNDED ? "unbounded" : max);
      return name.isEmpty()
          ? "<xs:%s%s>%s</xs:%1$s>"
              .formatted(
                  choice ? "choice" : "sequence",
                  occurs,
                  parts.stream().map(Model::xsd).collect(Collectors.joining()))
          : "<xs:element ref='" + name + "'" + occurs + "/>";
    }

    /** The offsets, as bits, at which a match can end that starts at one of the given ones. */
    int ends(String word, int starts) {
      int ends = min == 0 ? starts : 0;
      for (int count = 1; count <= Math.min(max, min + LONGEST); count++) {
        starts = once(word, starts);
        ends |= count >= min ? starts : 0;
      }
      return ends;
    }

    private int once(String word, int starts) {
      int ends = name.isEmpty() && !choice ? starts : 0;
      for (Model part : parts) {
        ends = choice ? ends | part.ends(word, starts) : part.ends(word, ends);
      }
      for (int at = 0; at < word.length() && !name.isEmpty(); at++) {
        ends |= word.startsWith(name, at) ? (starts & (1 << at)) << 1 : 0;
      }
      return ends;
    }

    String element(int number) {
      return "<xs:element name='r%d'><xs:complexType><xs:sequence>%s</xs:sequence></xs:complexType></xs:element>"
          .formatted(number, xsd());
    }
  }

  private static final String LEAVES =
      "<xs:element name='a'/><xs:element name='b'/><xs:element name='c'/>";

  @Property(tries = 3, seed = "20261221")
  @AddLifecycleHook(ScaledTries.class)
  void aGeneratedMachineTakesExactlyTheWordsOfItsModel(@ForAll Random random) {
    List<Model> models =
        Stream.generate(() -> Model.random(random, 3))
            .filter(
                model ->
                    dev.xsdc.compiler.Documents.of(LEAVES + model.element(0)).check().succeeded())
            .limit(MODELS)
            .toList();
    CompiledSchema schema =
        Validators.compile(
            LEAVES
                + IntStream.range(0, MODELS)
                    .mapToObj(i -> models.get(i).element(i))
                    .collect(Collectors.joining()));
    for (int i = 0; i < MODELS; i++) {
      Model model = models.get(i);
      for (int tries = 0; tries < 300; tries++) {
        String word = word(random, model.xsd());
        String document = "<r%d>%s</r%1$d>".formatted(i, word.replaceAll("[a-c]", "<$0/>"));
        assertWithMessage("%s on %s", model.xsd(), word)
            .that(Validators.validate(schema, document).isValid())
            .isEqualTo((model.ends(word, 1) >> word.length()) == 1);
      }
    }
  }

  /** Mostly runs of the names that the model has, since those come near its bounds. */
  private static String word(Random random, String xsd) {
    StringBuilder word = new StringBuilder();
    for (int length = random.nextInt(LONGEST + 1); word.length() < length; ) {
      String name = String.valueOf((char) ('a' + random.nextInt(3)));
      if (xsd.contains("ref='" + name) || random.nextInt(20) == 0) {
        word.append(name.repeat(Math.min(length - word.length(), 1 + random.nextInt(3))));
      }
    }
    return word.toString();
  }
}
