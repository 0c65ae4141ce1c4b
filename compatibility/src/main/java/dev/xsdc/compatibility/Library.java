package dev.xsdc.compatibility;

import static java.util.Objects.requireNonNull;

import dev.xsdc.compatibility.Classes.Member;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javassist.bytecode.ClassFile;
import org.jspecify.annotations.Nullable;

/** The classes of a runtime, resolved as the JVM links them. */
final class Library {
  private final Map<String, ClassFile> classes;
  private final Map<String, Map<Member, Integer>> members = new HashMap<>();

  Library(Build build) throws IOException {
    classes = Classes.of(build.jar(Build.RUNTIME));
  }

  @Nullable ClassFile type(String name) {
    return classes.get(name);
  }

  /** The class, and then its supertypes within the runtime. */
  List<String> lineage(String name) {
    ClassFile type = classes.get(name);
    if (type == null) {
      return List.of();
    }
    List<String> lineage = new ArrayList<>(List.of(name));
    lineage.addAll(lineage(type.getSuperclass()));
    Stream.of(type.getInterfaces()).forEach(each -> lineage.addAll(lineage(each)));
    return lineage;
  }

  /** What the class declares or inherits from the runtime, with the access flags. */
  Map<Member, Integer> members(String owner) {
    return members.computeIfAbsent(owner, this::gather);
  }

  private Map<Member, Integer> gather(String owner) {
    Map<Member, Integer> found = new HashMap<>();
    for (String name : lineage(owner)) {
      Classes.declared(requireNonNull(classes.get(name)))
          .forEach(
              (member, flags) -> {
                if (name.equals(owner) || !member.name().startsWith("<")) {
                  found.putIfAbsent(new Member(owner, member.name(), member.descriptor()), flags);
                }
              });
    }
    return found;
  }
}
