package dev.xsdc.conformance.xpath;

import dev.xsdc.conformance.report.Outcome;
import dev.xsdc.conformance.report.TestResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A test case of the suite.
 *
 * @param file of its set, relative to the suite
 * @param dependencies its own and those of its set
 * @param expected the assertion about its result
 */
record XPathCase(
    String set,
    String name,
    String file,
    List<Markup> dependencies,
    Environment environment,
    String expression,
    Markup expected) {

  /** The cases that apply to XPath 2.0 by their {@code spec} dependency, in the suite's order. */
  static List<XPathCase> readAll(Path catalogFile) throws IOException {
    Markup catalog = Markup.read(catalogFile);
    List<XPathCase> cases = new ArrayList<>();
    for (Markup entry : catalog.all("test-set")) {
      Markup set = Markup.read(entry.namedFile());
      Map<String, Markup> environments = new HashMap<>();
      Stream.concat(catalog.all("environment").stream(), set.all("environment").stream())
          .forEach(environment -> environments.put(environment.get("name"), environment));
      for (Markup test : set.all("test-case")) {
        List<Markup> dependencies = new ArrayList<>(set.all("dependency"));
        dependencies.addAll(test.all("dependency"));
        if (Dependencies.admitXPath20(set.all("dependency"), test.all("dependency"))) {
          List<Markup> parts =
              test.all("environment").stream()
                  .map(own -> own.get("ref").isEmpty() ? own : environments.get(own.get("ref")))
                  .flatMap(environment -> environment.children().stream())
                  .toList();
          cases.add(
              new XPathCase(
                  set.get("name"),
                  test.get("name"),
                  entry.get("file"),
                  dependencies,
                  new Environment(parts, set.file().toUri().toString()),
                  test.all("test").get(0).text(),
                  test.all("result").get(0).children().get(0)));
        }
      }
    }
    return cases;
  }

  TestResult result(Outcome outcome, String detail) {
    return new TestResult(set, name, file, outcome, detail);
  }
}
