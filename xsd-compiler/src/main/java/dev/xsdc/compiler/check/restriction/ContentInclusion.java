package dev.xsdc.compiler.check.restriction;

import dev.xsdc.compiler.automata.analysis.Children;
import dev.xsdc.compiler.automata.analysis.ContentTree;
import dev.xsdc.compiler.automata.analysis.Counterexample;
import dev.xsdc.compiler.automata.analysis.Inclusion;
import dev.xsdc.compiler.automata.analysis.TooLargeException;
import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Phrases;
import dev.xsdc.compiler.diagnostic.Location;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Content Type Restricts (cos-content-act-restrict): the rule of XSD 1.1, true inclusion. */
final class ContentInclusion {
  private static final String SEQUENCES = "cos-content-act-restrict.1";
  private static final String BINDINGS = "cos-content-act-restrict.2";

  private final CheckContext context;
  private final DefaultBindings bindings;

  ContentInclusion(CheckContext context) {
    this.context = context;
    bindings = new DefaultBindings(context);
  }

  /** What the restriction allows and its base does not, if anything. */
  @Nullable Mismatch compare(ContentTree own, ContentTree base) throws TooLargeException {
    Set<QName> globalNames = context.schema().elements().keySet();
    return Inclusion.refute(own, base, globalNames, bindings, context.automatonLimit())
        .map(counterexample -> explain(counterexample, own.location(), base))
        .orElse(null);
  }

  private Mismatch explain(Counterexample counterexample, Location location, ContentTree base) {
    if (counterexample instanceof Counterexample.LooserChild child) {
      String reason =
          Objects.requireNonNull(bindings.difference(child.name(), child.derived(), child.base()));
      return new Mismatch(child.derived().location(), BINDINGS, reason, child.base().location());
    }
    if (counterexample instanceof Counterexample.ExtraChild child) {
      String reason =
          "it allows %s %s, and the base does not%s"
              .formatted(
                  Phrases.element(child.name()),
                  Phrases.after(child.before()),
                  otherNamespace(child.name(), base));
      return new Mismatch(child.derived().location(), SEQUENCES, reason, base.location());
    }
    String reason =
        counterexample instanceof Counterexample.EarlyEnd end
            ? explain(end)
            : explain((Counterexample.Count) counterexample);
    return new Mismatch(location, SEQUENCES, reason, base.location());
  }

  private static String explain(Counterexample.EarlyEnd end) {
    return end.children().equals(Children.none())
        ? "it may be empty, but the base requires children"
        : "it may end " + Phrases.after(end.children()) + ", but the base requires more";
  }

  private static String explain(Counterexample.Count count) {
    String counted = count.name() == null ? "in all" : "of " + Phrases.element(count.name());
    return "it allows %s %s, but the base allows %s"
        .formatted(count.derived(), counted, count.base());
  }

  /** A restriction in another namespace cannot repeat the base's qualified local elements. */
  private static String otherNamespace(QName name, ContentTree base) {
    if (base.declarations().containsKey(name)) {
      return "";
    }
    return base.declarations().keySet().stream()
        .filter(other -> other.getLocalPart().equals(name.getLocalPart()))
        .findFirst()
        .map(other -> "; the base's element of that name is " + Phrases.inNamespace(other))
        .orElse("");
  }
}
