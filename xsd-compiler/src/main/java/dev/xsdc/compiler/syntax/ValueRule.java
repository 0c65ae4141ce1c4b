package dev.xsdc.compiler.syntax;

import dev.xsdc.compiler.source.XmlAttribute;
import dev.xsdc.compiler.source.XmlElement;
import dev.xsdc.compiler.source.XmlText;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Lexical;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The type of an attribute in the schema for schema documents. */
@FunctionalInterface
interface ValueRule {
  ValueRule STRING = (attribute, owner, xsd11) -> null;
  ValueRule NCNAME = token("a name without a colon or spaces", XmlText::isNcName);
  ValueRule BOOLEAN = oneOf("true", "false", "1", "0");
  ValueRule FORM = oneOf("qualified", "unqualified");
  ValueRule COUNT = matching("a whole number, 0 or more", "\\+?[0-9]++|-0++");
  ValueRule POSITIVE_COUNT = matching("a whole number, 1 or more", "\\+?0*+[1-9][0-9]*+");
  ValueRule MAX_OCCURS =
      matching("a whole number, 0 or more, or \"unbounded\"", "unbounded|\\+?[0-9]++|-0++");
  ValueRule LANGUAGE = matching("a language code", "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*+");
  ValueRule URI = (attribute, owner, xsd11) -> uriProblem(attribute.token(), xsd11);
  ValueRule QNAME = (attribute, owner, xsd11) -> nameProblem(attribute.token(), owner);
  ValueRule QNAMES = names();

  /** What is wrong with the value, as a predicate such as "must be a number"; or null. */
  @Nullable String problem(XmlAttribute attribute, XmlElement owner, boolean xsd11);

  /** One rule for XSD 1.0, and a wider one for XSD 1.1. */
  static ValueRule byVersion(ValueRule narrow, ValueRule wide) {
    return (attribute, owner, xsd11) -> {
      String problem = wide.problem(attribute, owner, xsd11);
      return problem != null || xsd11 || narrow.problem(attribute, owner, false) == null
          ? problem
          : "with the value " + Wording.quote(attribute.token()) + Wording.NEEDS_1_1;
    };
  }

  static ValueRule oneOf(String... words) {
    return token(quoted(words), Set.of(words)::contains);
  }

  /** An occurrence bound that must be one of the given numbers. */
  static ValueRule countOf(int least, int greatest) {
    String digits = "\\+?0*[" + least + greatest + "]" + (least == 0 ? "|-0++" : "");
    return matching(least == greatest ? "" + least : least + " or " + greatest, digits);
  }

  /** The value of {@code final} or {@code block}. */
  static ValueRule derivations(String... words) {
    return (attribute, owner, xsd11) ->
        attribute.token().equals("#all") || Set.of(words).containsAll(attribute.tokens())
            ? null
            : mismatch("\"#all\" or a list of " + quoted(words), attribute.token());
  }

  /** A list of qualified names and the given keywords. */
  static ValueRule names(String... keywords) {
    return (attribute, owner, xsd11) ->
        firstProblem(attribute, Set.of(keywords), token -> nameProblem(token, owner));
  }

  /** The namespaces of a wildcard: a list that is not empty if negated, or else a keyword. */
  static ValueRule namespaces(boolean negated) {
    return (attribute, owner, xsd11) -> {
      if (!negated && (attribute.token().equals("##any") || attribute.token().equals("##other"))) {
        return null;
      }
      if (negated && attribute.token().isEmpty()) {
        return "must list at least one namespace";
      }
      return firstProblem(
          attribute,
          Set.of("##local", "##targetNamespace"),
          token ->
              token.startsWith("##")
                  ? "may list only URIs, ##targetNamespace and ##local, but has "
                      + Wording.quote(token)
                  : uriProblem(token, xsd11));
    };
  }

  private static @Nullable String firstProblem(
      XmlAttribute list, Set<String> keywords, Function<String, @Nullable String> itemProblem) {
    for (String token : list.tokens()) {
      String problem = keywords.contains(token) ? null : itemProblem.apply(token);
      if (problem != null) {
        return problem;
      }
    }
    return null;
  }

  private static @Nullable String nameProblem(String token, XmlElement owner) {
    if (!XmlText.isQName(token)) {
      return mismatch("a qualified name", token);
    }
    return owner.expand(token) != null
        ? null
        : "uses the prefix %s, which no xmlns attribute declares"
            .formatted(Wording.quote(token.substring(0, token.indexOf(':'))));
  }

  private static @Nullable String uriProblem(String token, boolean xsd11) {
    return Lexical.parse(Builtin.ANY_URI, token, xsd11) != null ? null : mismatch("a URI", token);
  }

  private static ValueRule matching(String expected, String regex) {
    return token(expected, Pattern.compile(regex).asMatchPredicate());
  }

  private static ValueRule token(String expected, Predicate<String> test) {
    return (attribute, owner, xsd11) ->
        test.test(attribute.token()) ? null : mismatch(expected, attribute.token());
  }

  private static String mismatch(String expected, String value) {
    return "must be " + expected + ", but is " + Wording.quote(value);
  }

  private static String quoted(String... words) {
    return Wording.alternatives(Arrays.stream(words).map(Wording::quote).toList());
  }
}
