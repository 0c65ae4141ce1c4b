package dev.xsdc.compatibility;

import static java.util.Objects.requireNonNull;

import dev.xsdc.compatibility.Classes.Member;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;

/**
 * What code from the released generator can use of the runtime. Samples show most of it. For the
 * rest, a member counts if the generator names its class and has its name in a code template.
 */
final class SpiUse {
  private static final Pattern GENERATOR =
      Pattern.compile("dev\\.xsdc\\.compiler\\.(emit|xpath\\.library)\\..*");
  private static final Pattern MEMBER_IN_TEMPLATE =
      Pattern.compile("^\\w+$|(?<=\\.)\\w+|\\w+(?=\\()");
  private static final Pattern FUNCTION_NAME = Pattern.compile("[\\w-]+");

  final Set<String> classes = new TreeSet<>();
  final Set<Member> called = new HashSet<>();
  final Set<String> extended = new TreeSet<>();
  final Set<Member> overridden = new HashSet<>();

  private final Library runtime;

  SpiUse(Library runtime) {
    this.runtime = runtime;
  }

  void addValidator(Map<String, ClassFile> generated) {
    for (ClassFile type : generated.values()) {
      addClasses(type, classes);
      for (Member member : Classes.references(type)) {
        // A generated class names itself as the owner of what it inherits.
        ClassFile owner = generated.get(member.owner());
        boolean isInherited = owner != null && !member.name().startsWith("<");
        addIfInRuntime(
            isInherited ? requireNonNull(owner).getSuperclass() : member.owner(), member, called);
      }
      List<String> supertypes = new ArrayList<>(List.of(type.getInterfaces()));
      supertypes.add(type.getSuperclass());
      for (String supertype : supertypes) {
        if (runtime.type(supertype) != null) {
          extended.add(supertype);
          Classes.declared(type).keySet().stream()
              .filter(
                  member -> !member.name().startsWith("<") && member.descriptor().startsWith("("))
              .forEach(member -> addIfInRuntime(supertype, member, overridden));
        }
      }
    }
  }

  void addGenerator(Map<String, ClassFile> compiler) {
    Set<String> named = new TreeSet<>();
    Set<String> words = new HashSet<>(Set.of("<init>"));
    for (ClassFile type : compiler.values()) {
      if (GENERATOR.matcher(type.getName()).matches()) {
        addClasses(type, named);
        Pattern word = type.getName().contains(".library.") ? FUNCTION_NAME : MEMBER_IN_TEMPLATE;
        for (String text : Classes.strings(type)) {
          word.matcher(text).results().forEach(match -> words.add(camelCase(match.group())));
        }
      }
    }
    named.removeIf(name -> !name.contains(".spi."));
    classes.addAll(named);
    for (String name : named) {
      runtime
          .members(name)
          .forEach(
              (member, flags) -> {
                if (isVisible(flags)
                    && (words.contains(member.name()) || (flags & AccessFlag.ENUM) != 0)) {
                  called.add(member);
                }
              });
    }
  }

  private void addClasses(ClassFile user, Set<String> names) {
    for (String internalName : user.getConstPool().getClassNames()) {
      ClassFile type = runtime.type(internalName.replace('/', '.'));
      if (type != null && AccessFlag.isPublic(type.getAccessFlags())) {
        names.add(type.getName());
      }
    }
  }

  private void addIfInRuntime(String owner, Member member, Set<Member> members) {
    Member owned = new Member(owner, member.name(), member.descriptor());
    if (isVisible(runtime.members(owner).getOrDefault(owned, 0))) {
      members.add(owned);
    }
  }

  private static boolean isVisible(int flags) {
    return AccessFlag.isPublic(flags) || AccessFlag.isProtected(flags);
  }

  private static String camelCase(String name) {
    return Pattern.compile("-(\\w)")
        .matcher(name)
        .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
  }
}
