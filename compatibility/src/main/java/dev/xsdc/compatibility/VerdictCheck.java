package dev.xsdc.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javassist.bytecode.ClassFile;

/** Released validators give the same verdicts, and first error codes, on today's runtime. */
final class VerdictCheck implements Check {
  /** The endings of the names that the release gives to its kinds of generated class. */
  private static final List<String> KINDS =
      List.of(
          "_Tables",
          "_Rows",
          "_Content",
          "_Group",
          "_Attributes",
          "_Value",
          "_Part",
          "_Pattern",
          "_Assertions",
          "_TypeTest",
          "$Part",
          "_Names");

  /** The forms that those classes take, by what they use of the runtime. */
  private static final List<String> FORMS =
      List.of(
          "ContentModel.<init>",
          "AllTable.<init>",
          "AutomatonTable.<init>",
          "OpenContentModel.interleave",
          "OpenContentModel.suffix",
          "Restriction.<init>",
          "UnionType.<init>",
          "ListType.of",
          "CodeList.of",
          "ValueAssertion.<init>",
          "TextPattern.run",
          "TextPattern.dfa",
          "TextPattern.nfa");

  @Override
  public List<String> breaks(Release release, Build today) throws IOException {
    requireEveryKind(release);
    List<String> lines = new ArrayList<>();
    for (Sample sample : release.samples()) {
      sample
          .documents()
          .forEach((name, file) -> lines.add(name + "\t" + sample.className() + "\t" + file));
    }
    Path list = Files.write(release.emptyFolder("verdicts").resolve("list"), lines);
    Map<String, String> released = release.client(release.build(), "validate", list);
    for (Sample sample : release.ownSamples()) {
      for (String name : sample.documents().keySet()) {
        if (!released.getOrDefault(name, "").startsWith(name.substring(0, name.indexOf(' ')))) {
          throw new IOException("the release says \"" + released.get(name) + "\" of " + name);
        }
      }
    }
    return Check.differences(released, release.client(today, "validate", list));
  }

  private static void requireEveryKind(Release release) throws IOException {
    Set<String> missing = new TreeSet<>(KINDS);
    missing.addAll(FORMS);
    for (Sample sample : release.ownSamples()) {
      for (ClassFile type : Classes.of(release.validator(sample)).values()) {
        missing.removeIf(type.getName().replaceFirst("_?\\d+$", "")::endsWith);
        Classes.references(type)
            .forEach(
                member ->
                    missing.remove(member.owner().replaceFirst(".*\\.", "") + "." + member.name()));
      }
    }
    if (!missing.isEmpty()) {
      throw new IOException("no schema in compatibility/schemas generates " + missing);
    }
  }
}
