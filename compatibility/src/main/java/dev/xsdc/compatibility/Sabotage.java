package dev.xsdc.compatibility;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A break that is put into a copy of the release, to show that a check notices it.
 *
 * @param entry the file in the jar, in which {@code from} becomes {@code to}, of the same length
 * @param finding part of what the check must then report
 */
record Sabotage(Check check, String jar, String entry, String from, String to, String finding) {
  private static final String API = "dev/xsdc/runtime/";
  private static final String SPI = API + "spi/";
  private static final String TOOL = "dev/xsdc/compiler/";
  private static final String DESCRIPTOR = "META-INF/maven/plugin.xml";

  static final List<Sabotage> ALL =
      List.of(
          new Sabotage(
              new ApiCheck(),
              Build.RUNTIME,
              API + "ValidationResult.class",
              "isComplete",
              "isFinished",
              "isComplete(): METHOD_REMOVED"),
          new Sabotage(
              new ApiCheck(),
              Build.COMPILER,
              "module-info.class",
              "dev.xsdc.compiler",
              "dev.xsdc.composer",
              "module dev.xsdc.compiler"),
          new Sabotage(
              new PluginCheck(),
              Build.PLUGIN,
              DESCRIPTOR,
              "<name>lenient",
              "<name>relaxed",
              "parameter lenient is gone"),
          new Sabotage(
              new PluginCheck(),
              Build.PLUGIN,
              DESCRIPTOR,
              "xsd.skip",
              "xsd.omit",
              "${xsd.skip} is gone"),
          new Sabotage(
              new PluginCheck(),
              Build.PLUGIN,
              "dev/xsdc/maven/Validator.class",
              "className",
              "classname",
              "className is gone"),
          new Sabotage(
              new CodeCheck(),
              Build.RUNTIME,
              API + "engine/KeyErrors.class",
              "cvc-identity",
              "cvc-sameness",
              "cvc-identity"),
          new Sabotage(
              new CommandLineCheck("--each"),
              Build.COMMAND_LINE,
              TOOL + "cli/CheckCommand.class",
              "--each",
              "--solo",
              "acceptance of the arguments"),
          // The bytes push the ordinal and the status of INVALID: 1 and 1, and then 1 and 3.
          new Sabotage(
              new CommandLineCheck("check -q"),
              Build.COMMAND_LINE,
              TOOL + "cli/ExitStatus.class",
              "\4\4\267",
              "\4\6\267",
              "exit status 1"),
          new Sabotage(
              new CommandLineCheck("-f json"),
              Build.COMMAND_LINE,
              TOOL + "report/JsonReport.class",
              "\0\6column",
              "\0\6offset",
              "errors[].column"),
          new Sabotage(
              new LinkageCheck(),
              Build.RUNTIME,
              SPI + "regex/TextPattern.class",
              "\0\3nfa",
              "\0\3nfb",
              "TextPattern.nfa"),
          new Sabotage(
              new LinkageCheck(),
              Build.RUNTIME,
              SPI + "xpath/fn/UriFunctions.class",
              "iriToUri",
              "iriAsUri",
              "UriFunctions.iriToUri"),
          new Sabotage(
              new LinkageCheck(),
              Build.RUNTIME,
              SPI + "SchemaTables.class",
              "\0\4rows",
              "\0\4runs",
              "is newly abstract"),
          // Everything still links, but upper-case() gives lower case.
          new Sabotage(
              new VerdictCheck(),
              Build.RUNTIME,
              SPI + "xpath/fn/StringFunctions.class",
              "\0\13toUpperCase",
              "\0\13toLowerCase",
              "<s>aAb</s></text> was valid, and is invalid"),
          new Sabotage(
              new SerializationCheck(),
              Build.RUNTIME,
              API + "ValidationError.class",
              "\0\12schemaFile",
              "\0\12sourceFile",
              "error was"),
          new Sabotage(
              new SerializationCheck(),
              Build.RUNTIME,
              API + "ValidationOptions.class",
              "refusesDoctype",
              "forbidsDoctype",
              "options-JDK was"),
          new Sabotage(
              new SerializationCheck(),
              Build.RUNTIME,
              SPI + "SchemaReference.class",
              "\0\7options",
              "\0\7choices",
              "schema-with-options was"));

  boolean isNoticed(Release release) throws IOException {
    Build broken = new Build(release.emptyFolder("sabotaged"));
    for (String name : List.of(Build.RUNTIME, Build.COMPILER, Build.PLUGIN, Build.COMMAND_LINE)) {
      Files.copy(release.build().jar(name), broken.folder().resolve(name));
    }
    try (FileSystem files = FileSystems.newFileSystem(broken.jar(jar))) {
      Path file = files.getPath(entry);
      Files.writeString(file, Files.readString(file, ISO_8859_1).replace(from, to), ISO_8859_1);
    }
    return check.breaks(release, broken).stream().anyMatch(each -> each.contains(finding));
  }
}
