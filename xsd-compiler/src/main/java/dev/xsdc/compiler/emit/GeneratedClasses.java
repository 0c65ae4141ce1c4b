package dev.xsdc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The classes behind one validator, each of which loads on first use. They are nested in
 * package-private holders of bounded size, unless each must be a file of its own.
 */
public final class GeneratedClasses {
  private static final int CLASSES_PER_HOLDER = 100;
  private static final int MOST_CLASSES_PER_HOLDER = 500;

  private final ClassName validator;
  private final SourceForm form;
  private final Constants constants;
  private final int usualHolders;
  private final Map<String, Integer> timesNamed = new HashMap<>();
  private final Map<Integer, Integer> holderSizes = new HashMap<>();
  private final SortedMap<ClassName, Supplier<TypeSpec>> classes = new TreeMap<>();
  private final IdentityHashMap<CodeBlock, ClassName> instances = new IdentityHashMap<>();

  public GeneratedClasses(ClassName validator) {
    this(validator, SourceForm.READABLE, 0);
  }

  /** Takes a guess at the number of classes. */
  GeneratedClasses(ClassName validator, SourceForm form, int expected) {
    this.validator = validator;
    this.form = form;
    constants = new Constants(validator.simpleName(), form == SourceForm.READABLE);
    usualHolders = Math.max(1, Integer.highestOneBit(expected / CLASSES_PER_HOLDER));
  }

  SourceForm form() {
    return form;
  }

  /** The constants that all these classes can use by their simple names. */
  public Constants constants() {
    return constants;
  }

  /**
   * A fresh class name such as {@code Sku_Pattern}, unique even where file names ignore case. The
   * underscore keeps it from hiding any class that generated code imports.
   *
   * @param hint any text, usually a name from the schema
   * @param role one word for what the class does
   */
  public ClassName reserve(String hint, String role) {
    String stem = JavaText.identifier(hint);
    String plain = stem + "_" + role;
    int times = timesNamed.merge(plain.toLowerCase(Locale.ROOT), 1, Integer::sum);
    String name = times == 1 ? plain : plain + "_" + times;
    if (form == SourceForm.ON_DEMAND) {
      return peer(validator.simpleName() + "_" + name);
    }
    // The name decides, so that a new class moves no other, and the classes of a type stay
    // together.
    int holder = Math.floorMod(stem.hashCode() + times, usualHolders);
    while (holderSizes.merge(holder, 1, Integer::sum) > MOST_CLASSES_PER_HOLDER) {
      holder += usualHolders;
    }
    return peer(validator.simpleName() + "_" + (holder + 1)).nestedClass(name);
  }

  /** A top-level class beside the validator. Files without imports must not qualify its name. */
  ClassName peer(String simpleName) {
    return ClassName.get(form == SourceForm.READABLE ? validator.packageName() : "", simpleName);
  }

  /** Starts the class of a reserved name. */
  public static TypeSpec.Builder classBuilder(ClassName name) {
    TypeSpec.Builder type = TypeSpec.classBuilder(name).addModifiers(Modifier.FINAL);
    return name.enclosingClassName() == null ? type : type.addModifiers(Modifier.STATIC);
  }

  /**
   * Adds the class's one instance as {@code INSTANCE}. The field has the type of the superclass, so
   * that the bytecode verifier need not load the class to check code that mentions it.
   */
  public static TypeSpec.Builder singletonBuilder(ClassName name, Class<?> superclass) {
    return classBuilder(name)
        .superclass(superclass)
        .addField(Literals.field(superclass, "INSTANCE", CodeBlock.of("new $T()", name)));
  }

  /** The expression for the field {@code INSTANCE} of a class. */
  public CodeBlock instance(ClassName name) {
    CodeBlock reference = CodeBlock.of("$T.INSTANCE", name);
    instances.put(reference, name);
    return reference;
  }

  /** The class for which {@link #instance} gave this expression, if it did. */
  @Nullable ClassName ownerOf(CodeBlock reference) {
    return instances.get(reference);
  }

  /** Adds the class of a reserved name. */
  public void add(ClassName name, TypeSpec type) {
    classes.put(name, () -> type);
  }

  /** Adds a class that may be written late, or never. To write it must reserve no name. */
  void addDeferred(ClassName name, Supplier<TypeSpec> type) {
    if (form == SourceForm.ON_DEMAND) {
      classes.put(name, type);
    } else {
      add(name, type.get());
    }
  }

  /** The source files of all classes added so far. */
  public List<JavaFile> files() {
    return topLevel().values().stream().map(type -> file(type.get())).toList();
  }

  /**
   * The source file of a top-level class in the validator's package. It imports from {@code
   * java.lang} too, since the package may have a {@code String} of its own, bound from the schema.
   */
  public JavaFile file(TypeSpec type) {
    return JavaFile.builder(validator.packageName(), type)
        .addFileComment("Generated by xsdc. Do not edit.")
        .build();
  }

  /** The text of each file, by its path below the source root. */
  Map<String, String> sources(TypeSpec entry) {
    Map<String, Supplier<TypeSpec>> types = topLevel();
    types.put(validator.simpleName(), () -> entry);
    String name = validator.packageName();
    String folder = name.isEmpty() ? "" : name.replace('.', '/') + "/";
    SortedMap<String, Supplier<String>> texts = new TreeMap<>();
    types.forEach((simple, type) -> texts.put(folder + simple + ".java", () -> text(type.get())));
    if (form == SourceForm.ON_DEMAND) {
      return new DeferredSources(texts);
    }
    return texts.entrySet().parallelStream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                file -> file.getValue().get(),
                (first, second) -> first,
                TreeMap::new));
  }

  /** To find the imports JavaPoet writes a file twice, so only people get them. */
  private String text(TypeSpec type) {
    if (form == SourceForm.READABLE) {
      return file(type).toString();
    }
    String name = validator.packageName();
    return name.isEmpty() ? type.toString() : "package " + name + ";\n" + type;
  }

  private Map<String, Supplier<TypeSpec>> topLevel() {
    Map<String, Supplier<TypeSpec>> types = new LinkedHashMap<>();
    Map<String, TypeSpec.Builder> holders = new LinkedHashMap<>();
    classes.forEach(
        (name, type) -> {
          ClassName holder = name.enclosingClassName();
          if (holder == null) {
            types.put(name.simpleName(), type);
          } else {
            holders
                .computeIfAbsent(holder.simpleName(), GeneratedClasses::holder)
                .addType(type.get());
          }
        });
    holders.forEach((name, holder) -> types.put(name, holder::build));
    for (TypeSpec names : constants.interfaces()) {
      holders.values().forEach(holder -> holder.addSuperinterface(peer(names.name())));
      types.put(names.name(), () -> names);
    }
    return types;
  }

  private static TypeSpec.Builder holder(String name) {
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.FINAL)
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
  }
}
