package dev.xsdc.compatibility;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.tools.ToolProvider;

/** The released build, and what users have made with it. */
final class Release {
  private static final List<String> OWN_SCHEMAS = List.of("Content", "Values", "Assertions");

  private final Path module;
  private final Path kept;
  private final Path scratch;
  private final Build build;
  private final List<Sample> ownSamples = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();

  /**
   * Prepares the samples.
   *
   * @param module the folder "compatibility"
   * @param kept has the release's jars, and keeps its validators from run to run
   */
  Release(Path module, Path kept, List<Path> manifests) throws IOException {
    this.module = module;
    this.kept = kept;
    scratch = Folders.emptied(module.resolve("target/scratch"));
    build = new Build(kept.resolve("jars"));
    for (String name : OWN_SCHEMAS) {
      List<String> lines = Files.readAllLines(file("schemas/" + name + ".txt"));
      ownSamples.add(Sample.of(name, file("schemas/" + name + ".xsd"), lines, scratch));
    }
    ownSamples.add(LargeSample.write(scratch));
    samples.addAll(ownSamples);
    for (Path manifest : manifests) {
      samples.addAll(Sample.ofManifest(manifest));
    }
  }

  Build build() {
    return build;
  }

  Path file(String name) {
    return module.resolve(name);
  }

  Path emptyFolder(String name) throws IOException {
    return Folders.emptied(scratch.resolve(name));
  }

  /** The samples that belong to the project. */
  List<Sample> ownSamples() {
    return ownSamples;
  }

  List<Sample> samples() {
    return samples;
  }

  /** The jar that the release generates for the sample. */
  Path validator(Sample sample) throws IOException {
    Path schema = Path.of(sample.arguments().get(sample.arguments().size() - 1));
    int content = Arrays.hashCode(Files.readAllBytes(schema));
    Path jar =
        Files.createDirectories(kept.resolve("validators"))
            .resolve(sample.name() + "-" + Integer.toHexString(content) + ".jar");
    if (!Files.exists(jar)) {
      List<String> command =
          new ArrayList<>(List.of("-jar", build.jar(Build.COMMAND_LINE).toString(), "generate"));
      command.addAll(List.of("--class", sample.className(), "--jar", jar.toString()));
      command.addAll(sample.arguments());
      Jvm.run(scratch, command).success();
    }
    return jar;
  }

  /** Runs the user's program, with the released validators, on the runtime of a build. */
  Map<String, String> client(Build runtime, String task, Path argument) throws IOException {
    StringJoiner classPath = new StringJoiner(File.pathSeparator);
    classPath.add(clientClasses().toString()).add(runtime.jar(Build.RUNTIME).toString());
    for (Sample sample : samples) {
      classPath.add(validator(sample).toString());
    }
    List<String> command =
        List.of("-cp", classPath.toString(), "Client", task, argument.toString());
    Map<String, String> facts = new LinkedHashMap<>();
    for (String line : Jvm.run(scratch, command).success().lines().toList()) {
      int tab = line.indexOf('\t');
      if (tab > 0) {
        facts.put(line.substring(0, tab), line.substring(tab + 1));
      }
    }
    return facts;
  }

  private Path clientClasses() throws IOException {
    Path classes = scratch.resolve("client");
    if (!Files.exists(classes)) {
      String[] arguments = {
        "-encoding",
        "UTF-8",
        "-cp",
        build.jar(Build.RUNTIME).toString(),
        "-d",
        classes.toString(),
        file("client/Client.java").toString()
      };
      if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
        throw new IOException("the client does not compile against the release");
      }
    }
    return classes;
  }
}
