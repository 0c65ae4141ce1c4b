package dev.xsdc.compiler.project;

import dev.xsdc.compiler.emit.JavaText;
import dev.xsdc.compiler.output.ValidatorName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** The validators of a project that configures none. */
final class TopLevelSchemas {
  private TopLevelSchemas() {}

  /**
   * One validator for each schema or WSDL directly in the folder, named after its file. A document
   * that another of its kind includes, redefines or overrides is a part, and gets none.
   */
  static List<ValidatorSettings> find(Path folder, String packageName) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    List<Path> files;
    try (Stream<Path> all = Files.list(folder.toAbsolutePath().normalize())) {
      files = all.filter(TopLevelSchemas::isSchema).sorted().toList();
    }
    Inclusions inclusions = new Inclusions();
    Set<Path> parts = new HashSet<>();
    for (Path file : files) {
      // Of documents that include each other, none is more of a whole than the rest.
      inclusions.reachableFrom(file).stream()
          .filter(part -> !inclusions.reachableFrom(part).contains(file))
          .filter(part -> isWsdl(part) == isWsdl(file))
          .forEach(parts::add);
    }
    List<Path> wholes = files.stream().filter(file -> !parts.contains(file)).toList();
    Set<String> schemaNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    wholes.stream()
        .filter(file -> !isWsdl(file))
        .map(TopLevelSchemas::className)
        .forEach(schemaNames::add);
    List<ValidatorSettings> validators = new ArrayList<>();
    for (Path file : wholes) {
      String name = className(file);
      // A service often has the name of its schema.
      String suffix = isWsdl(file) && schemaNames.contains(name) ? "Wsdl" : "";
      validators.add(
          ValidatorSettings.of(
              packageName + "." + name + suffix, List.of(file.toString()), List.of()));
    }
    return validators;
  }

  private static boolean isSchema(Path file) {
    String name = file.getFileName().toString();
    return (name.toLowerCase(Locale.ROOT).endsWith(".xsd") || isWsdl(file))
        && !name.startsWith(".")
        && Files.isRegularFile(file);
  }

  private static boolean isWsdl(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".wsdl");
  }

  /** Accents are dropped from their letters, which the generator would take for separators. */
  private static String className(Path file) {
    String stem = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    String name =
        JavaText.identifier(
            Normalizer.normalize(stem, Normalizer.Form.NFD).replaceAll("\\p{M}", ""));
    return ValidatorName.hidesJavaLang(name) ? name + "Schema" : name;
  }

  /** The package for a group such as {@code com.acme-corp}: {@code com.acme_corp.xsd}. */
  static String defaultPackage(String groupId) {
    if (groupId.isEmpty()) {
      return "xsd";
    }
    return Stream.of(groupId.replace('-', '_').split("\\.", -1))
        .map(part -> SourceVersion.isName(part) ? part : "_" + part)
        .collect(Collectors.joining(".", "", ".xsd"));
  }
}
