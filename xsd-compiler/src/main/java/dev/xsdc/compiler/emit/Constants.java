package dev.xsdc.compiler.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.TypeSpec;
import dev.xsdc.runtime.spi.AttributeCheck;
import dev.xsdc.runtime.spi.Rows;
import dev.xsdc.runtime.spi.content.ContentModel;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.xml.namespace.QName;

/**
 * The constants, such as {@code N_SHIP_TO}, by which generated code spells its numbers. They are
 * declared apart from the code, so that new numbers leave the code as it was. javac inlines them,
 * so none is loaded. Source that no person reads gets the bare values.
 */
public final class Constants {
  /** Each takes up to three of a class's 65,535 constants. */
  private static final int PER_INTERFACE = 10_000;

  /** A longer list is a table, and stays where it is used. */
  private static final int LONGEST_LIST = 2_000;

  /** What a constant stands for. */
  enum Kind {
    NAME("The symbols of element and attribute names."),
    ELEMENT("The numbers of element declarations."),
    TYPE("The numbers of types."),
    ATTRIBUTE("The numbers of attribute uses."),
    CONSTRAINT("The numbers of identity constraints."),
    LIST("Lists of the numbers above, packed as text: \"3 7-9\" is 3, 7, 8 and 9.");

    private final String comment;

    Kind(String comment) {
      this.comment = comment;
    }
  }

  private record Constant(String name, String value) {}

  private final String validator;
  private final boolean named;
  private final Map<Kind, SortedMap<Integer, Constant>> declared = new EnumMap<>(Kind.class);
  private final Map<String, String> lists = new HashMap<>();
  private final Map<String, Integer> suffixes = new HashMap<>();

  /** A field of a class hides a constant of the same name, and javac would not say so. */
  private final Set<String> taken = new HashSet<>(Set.of("INSTANCE", "MEMBERS"));

  private final Set<String> takenInClasses = new HashSet<>(Set.of("START", "STARTED", "ANY"));

  Constants(String validator, boolean named) {
    this.validator = validator;
    this.named = named;
    if (named) {
      for (Class<?> inherited : List.of(ContentModel.class, AttributeCheck.class, Rows.class)) {
        Stream.of(inherited.getDeclaredFields()).forEach(field -> taken.add(field.getName()));
      }
    }
  }

  /** Whether numbers get names at all. */
  boolean areNamed() {
    return named;
  }

  /** The expression for the symbol of a name. */
  public String name(int symbol, QName name) {
    if (named && !constantsOf(Kind.NAME).containsKey(symbol)) {
      declare(Kind.NAME, symbol, "N_" + JavaText.constantName(name.getLocalPart()));
    }
    return of(Kind.NAME, symbol);
  }

  /** Gives a number the first of these names that is free, or else the last with a suffix. */
  void declare(Kind kind, int number, String... names) {
    int choice = 0;
    while (choice < names.length - 1 && !isFree(names[choice])) {
      choice++;
    }
    constantsOf(kind).put(number, new Constant(take(names[choice]), Integer.toString(number)));
  }

  /** The expression for a number that has been declared. */
  String of(Kind kind, int number) {
    return named ? requireNonNull(constantsOf(kind).get(number)).name() : Integer.toString(number);
  }

  /** An expression for a packed list. Equal lists in one role share the first owner's constant. */
  CodeText list(String owner, String role, String text) {
    if (!named || text.isEmpty() || text.length() > LONGEST_LIST) {
      return new CodeText().addString(text);
    }
    String name = lists.get(role + text);
    if (name == null) {
      name = take(JavaText.constantName(owner) + "_" + role);
      constantsOf(Kind.LIST).put(lists.size(), new Constant(name, JavaText.literal(text)));
      lists.put(role + text, name);
    }
    return new CodeText().add(name);
  }

  /** A name for a field of one class, which has the fields {@code others} so far. */
  String fieldName(String wanted, Set<String> others) {
    String name = wanted;
    for (int suffix = 2; taken.contains(name) || isClassName(name) || !others.add(name); suffix++) {
      name = wanted + (isClassName(wanted + "_2") ? "_NO_" : "_") + suffix;
    }
    takenInClasses.add(name);
    return name;
  }

  private String take(String wanted) {
    String name = wanted;
    while (!isFree(name)) {
      String stem = isClassName(wanted + "_2") ? wanted + "_NO" : wanted;
      name = stem + "_" + (1 + suffixes.merge(stem, 1, Integer::sum));
    }
    taken.add(name);
    return name;
  }

  private boolean isFree(String name) {
    return !taken.contains(name) && !takenInClasses.contains(name) && !isClassName(name);
  }

  /** A variable would obscure a holder, such as {@code UBL_2}, that has the same name. */
  private boolean isClassName(String name) {
    return name.startsWith(validator) && name.substring(validator.length()).matches("_[0-9]+");
  }

  private SortedMap<Integer, Constant> constantsOf(Kind kind) {
    return declared.computeIfAbsent(kind, key -> new TreeMap<>());
  }

  /** The interfaces that declare the constants so far. */
  List<TypeSpec> interfaces() {
    List<TypeSpec.Builder> interfaces = new ArrayList<>();
    int room = 0;
    for (Kind kind : declared.keySet()) {
      for (List<Constant> part :
          Chunks.of(List.copyOf(constantsOf(kind).values()), PER_INTERFACE)) {
        if (part.size() > room) {
          String suffix = interfaces.isEmpty() ? "" : String.valueOf(interfaces.size() + 1);
          interfaces.add(
              TypeSpec.interfaceBuilder(validator + "_Names" + suffix)
                  .addJavadoc("The numbers in the tables of {@link $L}.\n", validator));
          room = PER_INTERFACE;
        }
        room -= part.size();
        Map<String, String> values = new LinkedHashMap<>();
        part.forEach(constant -> values.put(constant.name(), constant.value()));
        interfaces
            .get(interfaces.size() - 1)
            .addField(
                Literals.fields(kind == Kind.LIST ? String.class : int.class, values)
                    .addModifiers(Modifier.PUBLIC)
                    .addJavadoc("$L\n", kind.comment)
                    .build());
      }
    }
    return interfaces.stream().map(TypeSpec.Builder::build).toList();
  }
}
