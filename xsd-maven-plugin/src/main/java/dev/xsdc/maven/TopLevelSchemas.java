package dev.xsdc.maven;

import dev.xsdc.compiler.emit.JavaText;
import dev.xsdc.compiler.output.ValidatorName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** The validators of a project that configures none. */
final class TopLevelSchemas {
  private TopLevelSchemas() {}

  /**
   * One validator for each schema directly in the folder, named after its file. A document that
   * another of them includes, redefines or overrides is a part, and gets none.
   */
  static List<Validator> find(Path folder, String packageName) throws IOException {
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
          .forEach(parts::add);
    }
    return files.stream()
        .filter(file -> !parts.contains(file))
        .map(file -> validator(file, packageName))
        .toList();
  }

  private static boolean isSchema(Path file) {
    String name = file.getFileName().toString();
    return name.toLowerCase(Locale.ROOT).endsWith(".xsd")
        && !name.startsWith(".")
        && Files.isRegularFile(file);
  }

  private static Validator validator(Path file, String packageName) {
    String name = file.getFileName().toString();
    Validator validator = Validator.of(List.of(file.toString()));
    validator.className = packageName + "." + className(name.substring(0, name.lastIndexOf('.')));
    return validator;
  }

  /** Accents are dropped from their letters, which the generator would take for separators. */
  private static String className(String fileName) {
    String name =
        JavaText.identifier(
            Normalizer.normalize(fileName, Normalizer.Form.NFD).replaceAll("\\p{M}", ""));
    return ValidatorName.hidesJavaLang(name) ? name + "Schema" : name;
  }

  /** The package for a group such as {@code com.acme-corp}: {@code com.acme_corp.xsd}. */
  static String defaultPackage(String groupId) {
    return Stream.of(groupId.replace('-', '_').split("\\.", -1))
        .map(part -> SourceVersion.isName(part) ? part : "_" + part)
        .collect(Collectors.joining(".", "", ".xsd"));
  }
}
