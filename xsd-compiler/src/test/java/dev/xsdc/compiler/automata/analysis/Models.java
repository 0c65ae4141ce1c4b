package dev.xsdc.compiler.automata.analysis;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.Link;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.ModelGroup.Compositor;
import dev.xsdc.compiler.model.NamespaceConstraint;
import dev.xsdc.compiler.model.OpenContent;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.Term;
import dev.xsdc.compiler.model.Wildcard;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;

/**
 * Content models from a short notation: {@code (a, (b | c){2,5}, %ax?)}, with {@code &} for an
 * all-group. A wildcard is {@code %} and the letters that it does not match. Open content follows
 * as {@code ~ %a} if interleaved, and as {@code > %a} if a suffix.
 */
final class Models {
  private final String text;
  private int at;

  private Models(String text) {
    this.text = text.replace(" ", "") + "$";
  }

  static ContentType.Elements parse(String text) {
    Models parser = new Models(text);
    Particle particle = parser.particle();
    char mode = parser.next();
    OpenContent open = mode == '$' ? null : new OpenContent(mode == '~', (Wildcard) parser.term());
    return new ContentType.Elements(false, particle, open);
  }

  static ContentTree tree(String text) throws TooLargeException {
    return ContentTree.of(parse(text), e -> Map.of(e.name(), e), Set.of(), 500_000);
  }

  /** The children as letters, with {@code z} for a name that no model mentions. */
  static String letters(Children children) {
    if (children instanceof Children.One one) {
      return letter(one.name());
    }
    if (children instanceof Children.Repeated repeated) {
      return letters(repeated.part()).repeat(repeated.times().intValueExact());
    }
    return ((Children.Series) children)
        .parts().stream().map(Models::letters).collect(Collectors.joining());
  }

  static String letter(QName name) {
    return FreshNames.isFresh(name) ? "z" : name.getLocalPart();
  }

  private Particle particle() {
    Location location = here();
    Term term = term();
    String[] bounds =
        switch (next()) {
          case '?' -> new String[] {"0", "1"};
          case '*' -> new String[] {"0", ""};
          case '+' -> new String[] {"1", ""};
          case '{' -> upToBrace().split(",", -1);
          default -> {
            at--;
            yield new String[] {"1"};
          }
        };
    String max = bounds[bounds.length - 1];
    return new Particle(
        new BigInteger(bounds[0]), max.isEmpty() ? null : new BigInteger(max), term, location);
  }

  private String upToBrace() {
    int start = at;
    at = text.indexOf('}', at) + 1;
    return text.substring(start, at - 1);
  }

  private Term term() {
    Location location = here();
    char first = next();
    if (first == '(') {
      return group(location);
    }
    if (first == '%') {
      Set<QName> excluded = new HashSet<>();
      while (Character.isLetter(text.charAt(at))) {
        excluded.add(new QName(String.valueOf(next())));
      }
      return new Wildcard(
          new NamespaceConstraint(true, Set.of(), excluded, false, false),
          Wildcard.ProcessContents.LAX,
          location);
    }
    int start = at - 1;
    while (Character.isDigit(text.charAt(at))) {
      at++;
    }
    return new ElementDeclaration(
        new QName(text.substring(start, at)),
        location,
        false,
        new Link<>(),
        List.of(),
        null,
        false,
        false,
        List.of(),
        List.of(),
        Set.of(),
        Set.of());
  }

  private ModelGroup group(Location location) {
    List<Particle> members = new ArrayList<>();
    Compositor compositor = Compositor.SEQUENCE;
    char separator = text.charAt(at) == ')' ? next() : ',';
    while (separator != ')') {
      members.add(particle());
      separator = next();
      if (separator == '|' || separator == '&') {
        compositor = separator == '|' ? Compositor.CHOICE : Compositor.ALL;
      }
    }
    return new ModelGroup(compositor, members, location);
  }

  private Location here() {
    return new Location("model", 1, at);
  }

  private char next() {
    return text.charAt(at++);
  }
}
