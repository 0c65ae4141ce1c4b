package dev.xsdc.conformance.xsd;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * The tests of one schema.
 *
 * @param set the file of the test set, without its extension: the sets' own names are not unique
 * @param schemas empty if the schema has only the built-in components
 * @param expectsValidSchema false if the suite says that the schema is invalid, or may be
 */
record TestGroup(
    String set, String name, List<Path> schemas, boolean expectsValidSchema, List<TestCase> tests) {
  TestGroup with(Predicate<TestCase> selection) {
    return new TestGroup(
        set, name, schemas, expectsValidSchema, tests.stream().filter(selection).toList());
  }

  String nameOf(TestCase test) {
    return name + "/" + test.name();
  }
}
