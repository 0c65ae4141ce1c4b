package dev.xsdc.compatibility;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import org.w3c.dom.Element;

/** The Maven plugin keeps its goals, parameters and properties, and requires nothing new. */
final class PluginCheck implements Check {
  @Override
  public List<String> breaks(Release release, Build today) throws IOException {
    Set<String> requiredBefore = new HashSet<>();
    Set<String> requiredNow = new TreeSet<>();
    Set<String> released = offers(release.build(), requiredBefore);
    List<String> breaks = new ArrayList<>(Check.lost(released, offers(today, requiredNow)));
    requiredNow.stream()
        .filter(
            each ->
                !requiredBefore.contains(each)
                    && released.contains(each.replaceFirst(" parameter.*", "")))
        .forEach(each -> breaks.add(each + " is newly required"));
    return breaks;
  }

  private static Set<String> offers(Build build, Set<String> required) throws IOException {
    Element plugin = Xml.parse(build.read(Build.PLUGIN, "META-INF/maven/plugin.xml"));
    Set<String> offers = new HashSet<>(Set.of("prefix " + Xml.text(plugin, "goalPrefix")));
    for (Element mojo : Xml.all(plugin, "mojo")) {
      String goal = "goal " + Xml.text(mojo, "goal");
      offers.add(goal);
      offers.add(goal + " in phase " + Xml.text(mojo, "phase"));
      for (Element parameter : Xml.all(mojo, "parameter")) {
        if (Xml.text(parameter, "editable").equals("true")) {
          String name = Xml.text(parameter, "name");
          String label = goal + " parameter " + name;
          offers.add(label);
          offers.add(goal + " parameter " + Xml.text(parameter, "alias"));
          List<Element> settings =
              Xml.all(mojo, "configuration").stream()
                  .flatMap(each -> Xml.all(each, name).stream())
                  .toList();
          settings.stream()
              .map(Element::getTextContent)
              .filter(text -> !text.isBlank())
              .forEach(property -> offers.add(label + " as " + property));
          if (Xml.text(parameter, "required").equals("true")
              && settings.stream().noneMatch(each -> each.hasAttribute("default-value"))) {
            required.add(label);
          }
        }
      }
    }
    // Maven fills the fields of a nested parameter by name, and the descriptor does not list them.
    ClassFile validator = Classes.of(build.jar(Build.PLUGIN)).get("dev.xsdc.maven.Validator");
    if (validator != null) {
      validator.getFields().stream()
          .filter(field -> (field.getAccessFlags() & AccessFlag.STATIC) == 0)
          .forEach(field -> offers.add("<validator> parameter " + field.getName()));
    }
    return offers;
  }
}
