package dev.xsdc.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The exported classes have changed compatibly, for source and for binaries. */
final class ApiCheck implements Check {
  private static final Set<String> PACKAGES = Set.of("dev.xsdc.runtime", "dev.xsdc.compiler.jaxp");

  @Override
  public List<String> breaks(Release release, Build today) throws IOException {
    List<String> breaks = new ArrayList<>();
    for (String jar : List.of(Build.RUNTIME, Build.COMPILER)) {
      breaks.addAll(Check.lost(offers(release.build(), jar), offers(today, jar)));
      JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
      options.setAccessModifier(AccessModifier.PROTECTED);
      // Internal classes extend those of libraries, which are not at hand.
      options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
      for (JApiClass type :
          new JarArchiveComparator(options)
              .compare(archive(release.build(), jar), archive(today, jar))) {
        String name = type.getFullyQualifiedName();
        if (PACKAGES.contains(name.replaceFirst("\\.[^.]*$", ""))) {
          add(name, type, breaks);
          add(name, type.getSuperclass(), breaks);
          type.getInterfaces().forEach(each -> add(name, each, breaks));
          type.getConstructors().forEach(each -> add(name + " constructor", each, breaks));
          type.getMethods().forEach(each -> add(name + "." + each.getName() + "()", each, breaks));
          type.getFields().forEach(each -> add(name + "." + each.getName(), each, breaks));
        }
      }
    }
    return breaks;
  }

  private static void add(String name, JApiCompatibility element, List<String> breaks) {
    element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .forEach(change -> breaks.add(name + ": " + change.getType()));
  }

  private static JApiCmpArchive archive(Build build, String jar) throws IOException {
    return new JApiCmpArchive(build.jar(jar).toFile(), "0");
  }

  /** The module's name, exports and services. */
  private static Set<String> offers(Build build, String jar) throws IOException {
    ModuleDescriptor module =
        ModuleDescriptor.read(new ByteArrayInputStream(build.read(jar, "module-info.class")));
    Set<String> offers = new HashSet<>(Set.of("module " + module.name()));
    module.exports().stream()
        .filter(export -> !export.isQualified())
        .forEach(export -> offers.add("exports " + export.source()));
    module
        .provides()
        .forEach(service -> service.providers().forEach(each -> offers.add("provides " + each)));
    return offers;
  }
}
