package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.model.KeyPaths;
import dev.xsdc.compiler.source.XmlText;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Parses the subset of XPath that selectors and fields use (Part 1, 3.11.6.2 and 3.11.6.3). */
final class KeyPathParser {
  private static final String DELIMITERS = " /|@:*[]()=,";

  private final String text;
  private final boolean field;
  private final Map<String, String> namespaces;
  private final String defaultNamespace;
  private int position;

  /** The white space of {@code text} is collapsed. */
  KeyPathParser(
      String text, boolean field, Map<String, String> namespaces, String defaultNamespace) {
    this.text = text;
    this.field = field;
    this.namespaces = namespaces;
    this.defaultNamespace = defaultNamespace;
  }

  KeyPaths parse() throws ParseException {
    List<KeyPaths.Branch> branches = new ArrayList<>();
    do {
      branches.add(branch());
    } while (accept("|"));
    if (position < text.length()) {
      throw unexpected();
    }
    return new KeyPaths(text, List.copyOf(branches));
  }

  private KeyPaths.Branch branch() throws ParseException {
    boolean descendants = acceptBoth(".", "//");
    List<KeyPaths.NameTest> steps = new ArrayList<>();
    do {
      if (accept("@") || acceptBoth("attribute", "::")) {
        if (!field) {
          throw new ParseException("only a field may select an attribute", position);
        }
        KeyPaths.NameTest attribute = nameTest("");
        if (isAt("/")) {
          throw new ParseException("nothing may follow an attribute", position);
        }
        return new KeyPaths.Branch(descendants, List.copyOf(steps), attribute);
      }
      if (acceptBoth("child", "::") || !accept(".")) {
        steps.add(nameTest(defaultNamespace));
      }
    } while (!isAt("//") && accept("/"));
    return new KeyPaths.Branch(descendants, List.copyOf(steps), null);
  }

  private KeyPaths.NameTest nameTest(String unprefixed) throws ParseException {
    if (accept("*")) {
      return new KeyPaths.NameTest(null, null);
    }
    String first = ncName();
    if (!text.startsWith(":", position) || text.startsWith("::", position)) {
      return new KeyPaths.NameTest(unprefixed, first);
    }
    String namespace = namespaces.get(first);
    if (namespace == null) {
      throw new ParseException(
          "no xmlns attribute declares the prefix \"" + first + "\"", position);
    }
    if (text.startsWith("*", ++position)) {
      position++;
      return new KeyPaths.NameTest(namespace, null);
    }
    return new KeyPaths.NameTest(namespace, ncName());
  }

  private String ncName() throws ParseException {
    int end = position;
    while (end < text.length() && DELIMITERS.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    String name = text.substring(position, end);
    if (!XmlText.isNcName(name)) {
      throw unexpected();
    }
    position = end;
    return name;
  }

  private boolean isAt(String token) {
    while (text.startsWith(" ", position)) {
      position++;
    }
    return text.startsWith(token, position);
  }

  private boolean accept(String token) {
    boolean found = isAt(token);
    position += found ? token.length() : 0;
    return found;
  }

  private boolean acceptBoth(String first, String second) {
    int start = position;
    if (accept(first) && accept(second)) {
      return true;
    }
    position = start;
    return false;
  }

  private ParseException unexpected() {
    String problem;
    if (position == text.length()) {
      problem = "a name is missing at its end";
    } else if (text.startsWith("/", position)) {
      problem = "a path must be relative, and only its start may be \".//\"";
    } else if (text.startsWith("[", position)) {
      problem = "predicates are not allowed";
    } else if (text.startsWith("::", position) || text.startsWith("..", position - 1)) {
      problem = "only the child and attribute axes are allowed";
    } else {
      problem = "unexpected \"" + text.substring(position) + "\"";
    }
    return new ParseException(problem, position);
  }
}
