package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.xsdc.compiler.automata.content.CountingAutomaton;
import dev.xsdc.compiler.plan.ContentPlan;
import dev.xsdc.compiler.plan.Match;
import dev.xsdc.compiler.plan.WildcardPlan;
import dev.xsdc.runtime.spi.content.Cursor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the methods of a content model: a switch on the name, then a test of the state. */
final class ContentCode {
  /**
   * HotSpot does not compile a method over 8,000 bytes. No expression here takes more than one byte
   * for two characters, and a label takes eight.
   */
  private static final int MOST_CHARACTERS = 14_000;

  private static final int CHARACTERS_PER_LABEL = 24;
  private static final int MOST_POSITIONS = 400;

  private final NameConstants names;
  private final Function<Match, CodeBlock> nameClassField;
  private final Map<Integer, StringBuilder> choicesByName = new LinkedHashMap<>();
  private final CodeBlock.Builder groupTests = CodeBlock.builder();
  private final CodeBlock.Builder wildcardTests = CodeBlock.builder();
  private String endCondition = "";
  private int characters;

  private ContentCode(NameConstants names, Function<Match, CodeBlock> nameClassField) {
    this.names = names;
    this.nameClassField = nameClassField;
  }

  /** Null if the machine must be a table. */
  static @Nullable ContentCode of(
      ContentPlan.Machine machine, NameConstants names, Function<Match, CodeBlock> nameClassField) {
    ContentCode code = new ContentCode(names, nameClassField);
    boolean possible =
        machine instanceof ContentPlan.All all
            ? code.addAll(all)
            : code.addAutomaton((ContentPlan.Automaton) machine);
    return possible && code.characters <= MOST_CHARACTERS ? code : null;
  }

  private boolean addAll(ContentPlan.All all) {
    if (all.bounds().size() > Long.SIZE || all.bounds().stream().anyMatch(each -> each.max() > 1)) {
      return false;
    }
    long required = 0;
    for (int member = 0; member < all.bounds().size(); member++) {
      add(all.positions().get(member), Moves.intoMember(member));
      required |= all.bounds().get(member).min() << member;
    }
    String complete = "at.saw(0x" + Long.toHexString(required) + "L)";
    endCondition = all.optional() ? "state == 0 || " + complete : complete;
    return true;
  }

  private boolean addAutomaton(ContentPlan.Automaton machine) {
    CountingAutomaton<Match> automaton = machine.automaton();
    int size = automaton.positions().size();
    if (size - machine.firstOwnPosition() > MOST_POSITIONS || automaton.hasAmbiguousCounts()) {
      return false;
    }
    for (int at = machine.firstOwnPosition(); at < size && characters <= MOST_CHARACTERS; at++) {
      add(automaton.positions().get(at).terms(), Moves.into(automaton, at));
    }
    endCondition = Moves.leaving(automaton, automaton.finals(), 0);
    return endCondition.length() <= MOST_CHARACTERS;
  }

  private void add(List<Match> terms, List<Moves.Move> moves) {
    for (Moves.Move move : moves) {
      for (Match term : terms) {
        characters += CHARACTERS_PER_LABEL + move.condition().length() + move.action().length();
        if (term instanceof Match.Element element) {
          String match =
              element.declaration() == element.name() ? "name" : "" + element.declaration();
          choicesByName
              .computeIfAbsent(element.name(), name -> new StringBuilder())
              .append(move.condition() + " ? " + move.action() + match + ") : ");
        } else if (term instanceof WildcardPlan wildcard) {
          addTest(
              wildcardTests,
              term,
              "allows(name, namespace)",
              move,
              wildcard.processContents().name());
        } else {
          addTest(groupTests, term, "contains(name)", move, "name");
        }
      }
    }
  }

  private void addTest(
      CodeBlock.Builder tests, Match term, String call, Moves.Move move, String match) {
    // The name comes first, because the condition of an all-group notes the member as seen.
    tests
        .beginControlFlow(
            "if ($L.$L)", nameClassField.apply(term), Moves.and(call, move.condition()))
        .addStatement("return $L$L)", move.action(), match)
        .endControlFlow();
  }

  /** The methods; {@code base} is the model that takes what the code here does not. */
  List<MethodSpec> methods(@Nullable CodeBlock base) {
    boolean hasSets = !groupTests.isEmpty() || !wildcardTests.isEmpty();
    CodeBlock last =
        base == null ? CodeBlock.of("REJECT") : CodeBlock.of("$L.next(at, name, namespace)", base);
    CodeBlock sets =
        CodeBlock.builder()
            .add(groupTests.build())
            .add(wildcardTests.build())
            .addStatement("return $L", last)
            .build();
    MethodSpec.Builder next = withParameters(Literals.override("next", int.class));
    List<MethodSpec> methods = new ArrayList<>();
    if (choicesByName.isEmpty()) {
      methods.add(next.addCode(withState(sets)).build());
    } else if (!hasSets && base == null) {
      methods.add(next.addCode(withState(nameSwitch("REJECT"))).build());
    } else {
      methods.add(next.addCode(withState(nameSwitch("other(at, name, namespace)"))).build());
      methods.add(
          withParameters(MethodSpec.methodBuilder("other"))
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(int.class)
              .addCode(withState(sets))
              .build());
    }
    methods.add(
        Literals.override("canEnd", boolean.class)
            .addParameter(Cursor.class, "at")
            .addCode("return $L;\n", endCondition.replace("state", "at.state"))
            .build());
    return methods;
  }

  private CodeBlock nameSwitch(String otherwise) {
    Map<String, StringJoiner> labelsByChoices = new LinkedHashMap<>();
    choicesByName.forEach(
        (name, choices) ->
            labelsByChoices
                .computeIfAbsent(choices.toString(), key -> new StringJoiner(", "))
                .add(names.of(name)));
    StringBuilder code = new StringBuilder("return switch (name) {\n");
    labelsByChoices.forEach(
        (choices, labels) ->
            code.append("  case " + labels + " -> " + choices + otherwise + ";\n"));
    return CodeBlock.of("$L", code + "  default -> " + otherwise + ";\n};\n");
  }

  private static CodeBlock withState(CodeBlock body) {
    return body.toString().contains("state ")
        ? CodeBlock.of("int state = at.state;\n$L", body)
        : body;
  }

  private static MethodSpec.Builder withParameters(MethodSpec.Builder method) {
    return method
        .addParameter(Cursor.class, "at")
        .addParameter(int.class, "name")
        .addParameter(String.class, "namespace");
  }
}
