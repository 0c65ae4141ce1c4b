package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.automata.content.Occurs;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.Particle;
import java.util.ArrayList;
import java.util.List;

/** Writes a particle as a DTD would, with {@code &} for an all-group and {@code #any}. */
final class ContentNotation {
  private static final int LONGEST = 400;

  private final StringBuilder text = new StringBuilder();

  private ContentNotation() {}

  static String of(Particle particle) {
    ContentNotation notation = new ContentNotation();
    notation.add(particle, false);
    return notation.text.toString();
  }

  private void add(Particle particle, boolean nested) {
    String suffix = suffix(particle);
    if (particle.term() instanceof ModelGroup group) {
      List<Particle> parts = new ArrayList<>();
      addParts(group, parts);
      if (parts.isEmpty()) {
        text.append(group.compositor() == ModelGroup.Compositor.CHOICE ? "#nothing" : "()");
      } else if (parts.size() == 1 && (suffix.isEmpty() || suffix(parts.get(0)).isEmpty())) {
        add(parts.get(0), nested || !suffix.isEmpty());
      } else {
        addGroup(group.compositor(), parts, nested || !suffix.isEmpty());
      }
    } else if (particle.term() instanceof ElementDeclaration element) {
      text.append(element.name().getLocalPart());
    } else {
      text.append("#any");
    }
    text.append(suffix);
  }

  private void addGroup(ModelGroup.Compositor compositor, List<Particle> parts, boolean nested) {
    String separator =
        switch (compositor) {
          case SEQUENCE -> ", ";
          case CHOICE -> " | ";
          case ALL -> " & ";
        };
    text.append(nested ? "(" : "");
    for (int i = 0; i < parts.size(); i++) {
      text.append(i == 0 ? "" : separator);
      if (text.length() > LONGEST) {
        text.append("...");
        break;
      }
      add(parts.get(i), true);
    }
    text.append(nested ? ")" : "");
  }

  /** A sequence in a sequence, as an extension makes one, needs no parentheses. */
  private static void addParts(ModelGroup group, List<Particle> parts) {
    for (Particle part : group.particles()) {
      if (part.term() instanceof ModelGroup inner
          && inner.compositor() == group.compositor()
          && suffix(part).isEmpty()) {
        addParts(inner, parts);
      } else {
        parts.add(part);
      }
    }
  }

  private static String suffix(Particle particle) {
    Occurs occurs = Occurs.of(particle.minOccurs(), particle.maxOccurs());
    if (occurs.min() <= 1 && occurs.max() == 1) {
      return occurs.min() == 0 ? "?" : "";
    }
    if (occurs.min() <= 1 && occurs.max() == Occurs.UNBOUNDED) {
      return occurs.min() == 0 ? "*" : "+";
    }
    return occurs.min() == occurs.max() ? "{" + occurs.min() + "}" : occurs.toString();
  }
}
