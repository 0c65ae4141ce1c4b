package dev.xsdc.compiler.plan;

import static java.util.Objects.requireNonNull;

import dev.xsdc.compiler.automata.content.ContentExpression;
import dev.xsdc.compiler.automata.content.CountingAutomaton;
import dev.xsdc.compiler.automata.content.Occurs;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.OpenContent;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.Term;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plans the state machine for the children of a complex type. */
final class ContentPlanner {
  /** A base with fewer positions is not worth a call. */
  private static final int SHARED_POSITIONS = 8;

  /** The longest chain of calls from a model to its bases. */
  private static final int SHARED_DEPTH = 12;

  final Terms terms;
  private final Numbers numbers;
  private final CompilerOptions options;
  private final Diagnostics diagnostics;
  private final MatchPlanner matches;
  private final Map<ComplexTypeDefinition, ContentPlan> byType = new HashMap<>();
  private final Map<List<Object>, ContentPlan> byBehaviour = new HashMap<>();

  ContentPlanner(Schema schema, Numbers numbers, CompilerOptions options, Diagnostics diagnostics) {
    this.numbers = numbers;
    this.options = options;
    this.diagnostics = diagnostics;
    terms = new Terms(schema);
    matches = new MatchPlanner(schema, numbers, terms, options.lenient());
  }

  /** Null for empty and simple content, and after an error. */
  @Nullable ContentPlan plan(ComplexTypeDefinition type) {
    if (!(type.contentType() instanceof ContentType.Elements content)) {
      return null;
    }
    ContentPlan plan = byType.get(type);
    if (plan == null && isWithinLimit(type, size(content.particle().term(), new HashMap<>()))) {
      plan = plan(type, content);
      byType.put(type, plan);
    }
    return plan;
  }

  private ContentPlan plan(ComplexTypeDefinition type, ContentType.Elements content) {
    MatchPlanner.InModel model = matches.in(content.particle());
    OpenContent open = content.openContent();
    ContentPlan.Open openPlan =
        open == null
            ? null
            : new ContentPlan.Open(open.interleaved(), model.wildcard(open.wildcard()));
    ContentPlan.All all = all(content.particle(), model);
    CountingAutomaton<Match> automaton =
        all != null ? null : CountingAutomaton.of(expression(content.particle(), model));
    List<Object> behaviour = Arrays.asList(all, automaton, openPlan);
    ContentPlan plan = byBehaviour.get(behaviour);
    if (plan == null) {
      ContentPlan.Machine machine =
          automaton == null ? requireNonNull(all) : machine(type, automaton);
      plan =
          new ContentPlan(
              numbers.names.of(type), type.location(), content, machine, openPlan, numbers.symbols);
      byBehaviour.put(behaviour, plan);
    }
    return plan;
  }

  private ContentPlan.Automaton machine(
      ComplexTypeDefinition type, CountingAutomaton<Match> automaton) {
    long transitions =
        automaton.positions().stream()
            .flatMap(position -> position.entries().stream())
            .mapToLong(entry -> entry.from().runs())
            .sum();
    boolean fits = isWithinLimit(type, transitions / 4);
    return new ContentPlan.Automaton(automaton, fits ? sharedBase(type, automaton) : null);
  }

  private boolean isWithinLimit(ComplexTypeDefinition type, long size) {
    int limit = options.limit(SchemaLimit.AUTOMATON_SIZE);
    if (size > limit) {
      diagnostics.error(
          type.location(),
          SchemaLimit.CODE,
          SchemaLimit.AUTOMATON_SIZE.refusal("the automaton for this content model", limit));
    }
    return size <= limit;
  }

  /** The particles in a term once all group references are spelled out; at most 2^32. */
  private static long size(Term term, Map<Term, Long> known) {
    if (!(term instanceof ModelGroup group)) {
      return 1;
    }
    Long size = known.get(group);
    if (size == null) {
      size = 1L;
      for (Particle particle : group.particles()) {
        size = Math.min(1L << 32, size + size(particle.term(), known));
      }
      known.put(group, size);
    }
    return size;
  }

  /** The plan of the nearest ancestor whose automaton is the beginning of this one. */
  private @Nullable ContentPlan sharedBase(
      ComplexTypeDefinition type, CountingAutomaton<Match> own) {
    // With a violation of UPA the earlier particle wins, but the base would be asked last.
    if (options.lenient()) {
      return null;
    }
    TypeDefinition ancestor = type.base();
    for (int step = 0; step < 3 && ancestor instanceof ComplexTypeDefinition base; step++) {
      ContentPlan plan = base.base() == null ? null : plan(base);
      if (plan != null
          && plan.openContent() == null
          && depth(plan) < SHARED_DEPTH
          && plan.machine() instanceof ContentPlan.Automaton machine
          && beginsWith(own, machine.automaton())) {
        return plan;
      }
      ancestor = base.base();
    }
    return null;
  }

  private static int depth(@Nullable ContentPlan plan) {
    return plan != null && plan.machine() instanceof ContentPlan.Automaton machine
        ? 1 + depth(machine.base())
        : 0;
  }

  private static boolean beginsWith(CountingAutomaton<Match> own, CountingAutomaton<Match> base) {
    int size = base.positions().size();
    return size > SHARED_POSITIONS
        && size <= own.positions().size()
        && own.positions().subList(0, size).equals(base.positions())
        // An element must win over a wildcard, wherever each of them is.
        && own.positions().stream()
            .flatMap(position -> position.terms().stream())
            .noneMatch(WildcardPlan.class::isInstance);
  }

  private ContentExpression<Match> expression(Particle particle, MatchPlanner.InModel model) {
    ContentExpression<Match> body;
    if (particle.term() instanceof ModelGroup group) {
      List<ContentExpression<Match>> parts =
          group.particles().stream().map(part -> expression(part, model)).toList();
      if (group.compositor() == ModelGroup.Compositor.ALL && !parts.isEmpty()) {
        diagnostics.error(
            particle.location(),
            "cos-all-limited.1",
            "an all-group must be the whole content model");
      }
      body =
          group.compositor() == ModelGroup.Compositor.CHOICE
              ? ContentExpression.choice(parts)
              : ContentExpression.sequence(parts);
    } else {
      body = new ContentExpression.OneOf<>(model.matches(particle.term()));
    }
    return ContentExpression.repeat(body, Occurs.of(particle.minOccurs(), particle.maxOccurs()));
  }

  /** Null unless the particle is an all-group, or a sequence of one and nothing else. */
  private static ContentPlan.@Nullable All all(Particle particle, MatchPlanner.InModel model) {
    if (!(particle.term() instanceof ModelGroup group)) {
      return null;
    }
    if (group.compositor() != ModelGroup.Compositor.ALL) {
      List<Particle> parts = group.particles().stream().filter(part -> !isVoid(part)).toList();
      boolean wraps =
          parts.size() == 1
              && group.compositor() == ModelGroup.Compositor.SEQUENCE
              && particle.minOccurs().equals(BigInteger.ONE)
              && BigInteger.ONE.equals(particle.maxOccurs());
      return wraps ? all(parts.get(0), model) : null;
    }
    List<Particle> members = new ArrayList<>();
    flatten(group, members);
    return new ContentPlan.All(
        particle.minOccurs().signum() == 0
            || members.stream().allMatch(member -> member.minOccurs().signum() == 0),
        members.stream().map(member -> model.matches(member.term())).toList(),
        members.stream().map(member -> Occurs.of(member.minOccurs(), member.maxOccurs())).toList());
  }

  private static boolean isVoid(Particle particle) {
    return particle.term() instanceof ModelGroup group
        && group.compositor() != ModelGroup.Compositor.CHOICE
        && group.particles().isEmpty();
  }

  private static void flatten(ModelGroup all, List<Particle> members) {
    for (Particle particle : all.particles()) {
      if (particle.term() instanceof ModelGroup inner) {
        flatten(inner, members);
      } else {
        members.add(particle);
      }
    }
  }
}
