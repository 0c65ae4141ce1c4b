package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.OpenContent;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.Wildcard;
import dev.xsdc.compiler.syntax.Wording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Maps the content type of a complex type with complex content (Part 1, 3.4.2.3.3). */
final class ComplexContents {
  private final Mappings mappings;

  ComplexContents(Mappings mappings) {
    this.mappings = mappings;
  }

  /**
   * The content type that the children of {@code body} give.
   *
   * @param inherited the content of the base of an extension; otherwise empty
   */
  ContentType map(Declaration body, boolean mixed, ContentType inherited) {
    return withOpenContent(body, explicitContentType(body, mixed, inherited));
  }

  /** Clause 2; null stands for empty. */
  private @Nullable Particle explicitContent(Declaration body) {
    Declaration child = body.child("sequence", "choice", "all", "group");
    if (child == null) {
      return null;
    }
    Particle particle = mappings.particles().particle(child);
    boolean childless = !child.xml().is("group") && child.content().isEmpty();
    return particle == null
            || (childless && (!child.xml().is("choice") || particle.minOccurs().signum() == 0))
        ? null
        : particle;
  }

  /** Clauses 3 and 4. */
  private ContentType explicitContentType(Declaration body, boolean mixed, ContentType inherited) {
    Particle explicit = explicitContent(body);
    if (explicit == null && !mixed) {
      if (mappings.xsd11 && inherited instanceof ContentType.Simple) {
        mappings.diagnostics.errorUnlessLenient(
            body.xml().location("base"),
            "cos-ct-extends.1.4",
            "the base type \"%s\" has simple content, so its extension belongs in <simpleContent>%s"
                .formatted(body.xml().token("base", ""), Wording.NEEDS_1_0));
      }
      return inherited;
    }
    Particle own = explicit != null ? explicit : Particles.sequence(body.location());
    if (!(inherited instanceof ContentType.Elements base)) {
      return new ContentType.Elements(mixed, own, null);
    }
    Particle whole =
        explicit == null && allGroup(base.particle()) != null
            ? base.particle()
            : extend(base.particle(), own);
    return new ContentType.Elements(mixed, whole, base.openContent());
  }

  private Particle extend(Particle base, Particle own) {
    ModelGroup baseAll = allGroup(base);
    ModelGroup ownAll = allGroup(own);
    if (!mappings.xsd11 || baseAll == null || ownAll == null) {
      return Particles.sequence(own.location(), base, own);
    }
    List<Particle> particles = new ArrayList<>(baseAll.particles());
    particles.addAll(ownAll.particles());
    ModelGroup all =
        new ModelGroup(ModelGroup.Compositor.ALL, List.copyOf(particles), own.location());
    return new Particle(own.minOccurs(), own.maxOccurs(), all, own.location());
  }

  private static @Nullable ModelGroup allGroup(Particle particle) {
    return particle.term() instanceof ModelGroup group
            && group.compositor() == ModelGroup.Compositor.ALL
        ? group
        : null;
  }

  /** Clauses 5 and 6. */
  private ContentType withOpenContent(Declaration body, ContentType explicit) {
    Declaration open = wildcardElement(body, explicit);
    if (open == null
        || !mappings.components.admits(open)
        || open.xml().token("mode", "").equals("none")) {
      return explicit;
    }

    ContentType.Elements elements =
        explicit instanceof ContentType.Elements given
            ? given
            : new ContentType.Elements(false, Particles.sequence(body.location()), null);
    Wildcard wildcard = mappings.wildcards().map(open.requiredChild("any"));
    if (elements.openContent() != null) {
      wildcard = Wildcards.union(wildcard, elements.openContent().wildcard());
    }
    boolean interleaved = !open.xml().token("mode", "").equals("suffix");
    return new ContentType.Elements(
        elements.mixed(), elements.particle(), new OpenContent(interleaved, wildcard));
  }

  private static @Nullable Declaration wildcardElement(Declaration body, ContentType explicit) {
    Declaration own = body.child("openContent");
    Declaration fallback = body.scope().defaultOpenContent();
    if (own != null || fallback == null) {
      return own;
    }
    return explicit instanceof ContentType.Elements
            || (explicit instanceof ContentType.Empty
                && fallback.xml().flag("appliesToEmpty", false))
        ? fallback
        : null;
  }
}
