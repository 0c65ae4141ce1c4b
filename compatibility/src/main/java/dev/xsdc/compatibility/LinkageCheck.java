package dev.xsdc.compatibility;

import static java.util.Objects.requireNonNull;

import dev.xsdc.compatibility.Classes.Member;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;

/** Released validators link with today's runtime, on paths that no document takes as well. */
final class LinkageCheck implements Check {
  @Override
  public List<String> breaks(Release release, Build today) throws IOException {
    Library before = new Library(release.build());
    Library now = new Library(today);
    SpiUse use = new SpiUse(before);
    for (Sample sample : release.samples()) {
      use.addValidator(Classes.of(release.validator(sample)));
    }
    use.addGenerator(Classes.of(release.build().jar(Build.COMPILER)));

    Set<String> breaks = new TreeSet<>();
    for (String name : use.classes) {
      ClassFile old = requireNonNull(before.type(name));
      ClassFile type = now.type(name);
      if (type == null
          || !AccessFlag.isPublic(type.getAccessFlags())
          || type.isInterface() != old.isInterface()) {
        breaks.add(name + " is gone, hidden or of another kind");
        continue;
      }
      if (type.isAbstract() && !old.isAbstract()) {
        breaks.add(name + " has become abstract");
      }
      before.lineage(name).stream()
          .filter(
              supertype ->
                  use.classes.contains(supertype) && !now.lineage(name).contains(supertype))
          .forEach(supertype -> breaks.add(name + " is no longer a " + supertype));
    }
    for (Member member : use.called) {
      if (!links(flags(before, member), flags(now, member))) {
        breaks.add(member + " cannot be used as before");
      }
    }
    for (Member member : use.overridden) {
      int flags = flags(now, member);
      if (!links(flags(before, member), flags) || (flags & AccessFlag.FINAL) != 0) {
        breaks.add(member + " cannot be overridden as before");
      }
    }
    for (String name : use.extended) {
      ClassFile type = now.type(name);
      if (type != null && (type.isFinal() || type.getAttribute("PermittedSubclasses") != null)) {
        breaks.add(name + " cannot be extended");
      }
      now.members(name).keySet().stream()
          .filter(
              member -> (flags(now, member) & ~flags(before, member) & AccessFlag.ABSTRACT) != 0)
          .forEach(member -> breaks.add(member + " is newly abstract"));
    }
    return List.copyOf(breaks);
  }

  private static int flags(Library library, Member member) {
    return library.members(member.owner()).getOrDefault(member, 0);
  }

  private static boolean links(int before, int now) {
    boolean isVisible =
        AccessFlag.isPublic(now) || (AccessFlag.isProtected(now) && !AccessFlag.isPublic(before));
    return isVisible && ((before ^ now) & AccessFlag.STATIC) == 0;
  }
}
