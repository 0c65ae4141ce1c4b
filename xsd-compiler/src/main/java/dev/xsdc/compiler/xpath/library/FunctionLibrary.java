package dev.xsdc.compiler.xpath.library;

import dev.xsdc.compiler.xpath.library.Signature.Trait;
import dev.xsdc.runtime.spi.xpath.fn.AggregateFunctions;
import dev.xsdc.runtime.spi.xpath.fn.DateFunctions;
import dev.xsdc.runtime.spi.xpath.fn.DeepEqual;
import dev.xsdc.runtime.spi.xpath.fn.DurationFunctions;
import dev.xsdc.runtime.spi.xpath.fn.IdFunctions;
import dev.xsdc.runtime.spi.xpath.fn.NodeFunctions;
import dev.xsdc.runtime.spi.xpath.fn.NumericFunctions;
import dev.xsdc.runtime.spi.xpath.fn.QNameFunctions;
import dev.xsdc.runtime.spi.xpath.fn.SequenceFunctions;
import dev.xsdc.runtime.spi.xpath.fn.StringFunctions;
import dev.xsdc.runtime.spi.xpath.fn.SubstringFunctions;
import dev.xsdc.runtime.spi.xpath.fn.UriFunctions;
import dev.xsdc.runtime.spi.xpath.regex.Regex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The functions of Functions and Operators that the runtime implements. The compiler itself
 * translates those that are mere operations on sequences or on the focus, such as {@code fn:count}.
 *
 * <p>A row is {@code name(parameters) result [method] [TRAITS]}. Types have XPath's occurrence
 * marks; {@code string~} is an optional string for which "" means the same as none. Parameters
 * after a semicolon may be left out, from the end. The method's name is by default the function's,
 * in camel case.
 */
public final class FunctionLibrary {
  private static final Map<String, List<Signature>> FUNCTIONS = new TreeMap<>();

  static {
    define(
        StringFunctions.class,
        """
        string(item?) string DOT READS_SUBTREE
        codepoints-to-string(integer*) string
        string-to-codepoints(string~) integer* CONTEXT
        compare(string? string?; collation) integer?
        codepoint-equal(string? string?) boolean?
        concat(atom? atom?) string
        string-join(string* string) string CONTEXT
        substring(string~ double; double) string
        string-length(string~) integer STRING_OF_DOT
        normalize-space(string~) string STRING_OF_DOT
        normalize-unicode(string~; string) string
        upper-case(string~) string
        lower-case(string~) string
        translate(string~ string string) string
        """);
    define(
        SubstringFunctions.class,
        """
        contains(string~ string~; collation) boolean
        starts-with(string~ string~; collation) boolean
        ends-with(string~ string~; collation) boolean
        substring-before(string~ string~; collation) string
        substring-after(string~ string~; collation) string
        """);
    define(
        Regex.class,
        """
        matches(string~ pattern; flags) boolean CONTEXT
        replace(string~ pattern string; flags) string CONTEXT
        tokenize(string~ pattern; flags) string* CONTEXT
        """);
    define(
        UriFunctions.class,
        """
        encode-for-uri(string~) string
        iri-to-uri(string~) string
        escape-html-uri(string~) string
        resolve-uri(string?) anyURI? resolveStatically BASE_URI
        resolve-uri(string? string) anyURI?
        """);
    define(
        NumericFunctions.class,
        """
        number(atom?) double DOT
        abs(numeric?) numeric?
        ceiling(numeric?) numeric?
        floor(numeric?) numeric?
        round(numeric?) numeric?
        round-half-to-even(numeric?; integer) numeric?
        """);
    define(
        DateFunctions.class,
        """
        dateTime(date? time?) dateTime?
        year-from-dateTime(dateTime?) integer? year
        month-from-dateTime(dateTime?) integer? month
        day-from-dateTime(dateTime?) integer? day
        hours-from-dateTime(dateTime?) integer? hours
        minutes-from-dateTime(dateTime?) integer? minutes
        seconds-from-dateTime(dateTime?) decimal? seconds
        timezone-from-dateTime(dateTime?) dayTimeDuration? timezone
        year-from-date(date?) integer? year
        month-from-date(date?) integer? month
        day-from-date(date?) integer? day
        timezone-from-date(date?) dayTimeDuration? timezone
        hours-from-time(time?) integer? hours
        minutes-from-time(time?) integer? minutes
        seconds-from-time(time?) decimal? seconds
        timezone-from-time(time?) dayTimeDuration? timezone
        adjust-dateTime-to-timezone(dateTime?; dayTimeDuration?) dateTime? adjustToTimezone
        adjust-date-to-timezone(date?; dayTimeDuration?) date? adjustToTimezone
        adjust-time-to-timezone(time?; dayTimeDuration?) time? adjustToTimezone
        implicit-timezone() dayTimeDuration
        current-dateTime() dateTime CONTEXT
        current-date() date CONTEXT
        current-time() time CONTEXT
        """);
    define(
        DurationFunctions.class,
        """
        years-from-duration(duration?) integer? years
        months-from-duration(duration?) integer? months
        days-from-duration(duration?) integer? days
        hours-from-duration(duration?) integer? hours
        minutes-from-duration(duration?) integer? minutes
        seconds-from-duration(duration?) decimal? seconds
        """);
    define(
        QNameFunctions.class,
        """
        QName(string~ string) QName qName
        resolve-QName(string? node) QName? READS_NAMESPACES
        prefix-from-QName(QName?) NCName? prefix
        local-name-from-QName(QName?) NCName? localName
        namespace-uri-from-QName(QName?) anyURI? namespaceUri
        namespace-uri-for-prefix(string~ node) anyURI? READS_NAMESPACES
        in-scope-prefixes(node) string* READS_NAMESPACES
        """);
    define(
        NodeFunctions.class,
        """
        node-name(node?) QName?
        name(node?) string DOT
        local-name(node?) string DOT
        namespace-uri(node?) anyURI DOT
        nilled(node?) boolean?
        root(node?) node? DOT READS_ANCESTORS
        lang(string~ node) boolean DOT CONTEXT READS_ANCESTORS
        base-uri(node?) anyURI? DOT CONTEXT READS_ANCESTORS
        document-uri(node?) anyURI?
        doc(string?) node? BASE_URI CONTEXT
        doc-available(string?) boolean BASE_URI CONTEXT
        collection() node* CONTEXT
        collection(string?) node* BASE_URI CONTEXT
        """);
    // These search documents only. The tree of an assertion is none, so they read nothing of it.
    define(
        IdFunctions.class,
        """
        id(string* node) node* DOT CONTEXT
        element-with-id(string* node) node* DOT CONTEXT
        idref(string* node) node* DOT CONTEXT
        """);
    define(DeepEqual.class, "deep-equal(item* item*; collation) boolean CONTEXT READS_SUBTREE");
    define(
        SequenceFunctions.class,
        """
        index-of(atom* atom; collation) integer*
        distinct-values(atom*; collation) atom*
        insert-before(item* integer item*) item*
        remove(item* integer) same*
        reverse(item*) same*
        subsequence(item* double; double) same*
        unordered(item*) same*
        zero-or-one(item*) same?
        one-or-more(item*) same+
        exactly-one(item*) same
        trace(item* string) same*
        error(; QName) item*
        error(QName? string; item*) item*
        """);
    define(
        AggregateFunctions.class,
        """
        sum(atom*) atom
        sum(atom* atom?) atom?
        avg(atom*) atom?
        max(atom*; collation) atom?
        min(atom*; collation) atom?
        """);
  }

  private FunctionLibrary() {}

  /**
   * The function of this local name that takes this many arguments, or null. It has one more
   * parameter than that if its last argument defaults to the context item.
   */
  public static @Nullable Signature find(String name, int arity) {
    for (Signature function : overloads(name)) {
      int count = function.parameters().size();
      boolean hasDefault =
          function.traits().contains(Trait.DOT) || function.traits().contains(Trait.STRING_OF_DOT);
      if (arity == count || (hasDefault && arity == count - 1)) {
        return function;
      } else if (name.equals("concat") && arity > count) {
        List<Slot> parameters = Collections.nCopies(arity, function.parameters().get(0));
        return new Signature(
            name, parameters, function.result(), function.owner(), function.method(), Set.of());
      }
    }
    return null;
  }

  /** The functions of one name, by growing arity. */
  public static List<Signature> overloads(String name) {
    return List.copyOf(FUNCTIONS.getOrDefault(name, List.of()));
  }

  /** The local names of all functions, sorted. */
  public static Set<String> names() {
    return Collections.unmodifiableSet(FUNCTIONS.keySet());
  }

  private static void define(Class<?> owner, String table) {
    table.lines().forEach(row -> defineRow(owner, row));
  }

  private static void defineRow(Class<?> owner, String row) {
    String name = row.substring(0, row.indexOf('('));
    String declared = row.substring(name.length() + 1, row.indexOf(')'));
    List<Slot> parameters = words(declared.replace(";", "")).stream().map(Slot::parse).toList();
    int required = words(declared.replaceFirst(";.*", "")).size();
    List<String> rest = words(row.substring(row.indexOf(')') + 1));
    Slot result = Slot.parse(rest.get(0));
    String method = camelCase(name);
    Set<Trait> traits = new HashSet<>();
    for (String word : rest.subList(1, rest.size())) {
      if (Character.isUpperCase(word.charAt(0))) {
        traits.add(Trait.valueOf(word));
      } else {
        method = word;
      }
    }
    for (int arity = required; arity <= parameters.size(); arity++) {
      FUNCTIONS
          .computeIfAbsent(name, unused -> new ArrayList<>())
          .add(
              new Signature(
                  name, parameters.subList(0, arity), result, owner, method, Set.copyOf(traits)));
    }
  }

  private static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split(" "));
  }

  private static String camelCase(String name) {
    StringBuilder camel = new StringBuilder(name);
    for (int hyphen = camel.indexOf("-"); hyphen >= 0; hyphen = camel.indexOf("-")) {
      camel.deleteCharAt(hyphen).setCharAt(hyphen, Character.toUpperCase(camel.charAt(hyphen)));
    }
    return camel.toString();
  }
}
