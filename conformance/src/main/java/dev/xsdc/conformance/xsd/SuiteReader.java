package dev.xsdc.conformance.xsd;

import dev.xsdc.conformance.run.XmlFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the tests that apply to one version of XSD from a suite file and its test sets. */
final class SuiteReader extends DefaultHandler {
  private static final String NAMESPACE = "http://www.w3.org/XML/2004/xml-schema-test-suite/";
  private static final String XLINK = "http://www.w3.org/1999/xlink";
  private static final Set<String> VERSIONED =
      Set.of("testSuite", "testSet", "testGroup", "schemaTest", "instanceTest");

  private final Path file;
  private final String set;
  private final VersionTokens tokens;
  private final List<Path> testSets = new ArrayList<>();
  private final List<TestGroup> groups = new ArrayList<>();

  /** For each open element, whether it and all around it apply. */
  private final Deque<Boolean> applies = new ArrayDeque<>(List.of(true));

  private String groupName = "";
  private final List<Path> schemas = new ArrayList<>();
  private final List<TestCase> tests = new ArrayList<>();
  private boolean expectsValidSchema;

  private String testName = "";
  private @Nullable Path instance;
  private String expected = "";

  private SuiteReader(Path root, Path file, VersionTokens tokens) {
    this.file = file;
    this.set = relative(root, file).replaceFirst("\\.\\w+$", "");
    this.tokens = tokens;
  }

  /** Reads {@code file}, which is a suite or a single test set, below the folder {@code root}. */
  static List<TestGroup> read(Path root, Path file, VersionTokens tokens) throws IOException {
    SuiteReader reader = new SuiteReader(root, file, tokens);
    try {
      XmlFiles.parse(file, reader);
    } catch (SAXException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
    for (Path testSet : reader.testSets) {
      reader.groups.addAll(read(root, testSet, tokens));
    }
    return reader.groups;
  }

  static String relative(Path root, Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }

  @Override
  public void startElement(String uri, String name, String qName, Attributes attributes) {
    String version = attributes.getValue("version");
    applies.push(applies.element() && (!VERSIONED.contains(name) || tokens.includeAny(version)));
    switch (uri.equals(NAMESPACE) ? name : "") {
      case "testSetRef" -> testSets.add(link(attributes));
      case "testGroup" -> {
        groupName = attributes.getValue("name");
        schemas.clear();
        tests.clear();
        expectsValidSchema = false;
      }
      case "schemaTest", "instanceTest" -> {
        testName = attributes.getValue("name");
        instance = null;
        expected = "";
      }
      case "schemaDocument" -> schemas.add(link(attributes));
      case "instanceDocument" -> instance = link(attributes);
      case "expected" -> {
        // A result for our version overrides one for all versions.
        if (tokens.includeAll(version) && (version != null || expected.isEmpty())) {
          expected = attributes.getValue("validity");
        }
      }
      default -> {}
    }
  }

  @Override
  public void endElement(String uri, String name, String qName) {
    if (!applies.pop() || !uri.equals(NAMESPACE)) {
      return;
    }
    if (name.equals("schemaTest") || name.equals("instanceTest")) {
      TestCase test = new TestCase(testName, instance, expected);
      tests.add(test);
      expectsValidSchema |= instance == null && test.expectsValid();
    } else if (name.equals("testGroup")) {
      groups.add(
          new TestGroup(
              set, groupName, List.copyOf(schemas), expectsValidSchema, List.copyOf(tests)));
    }
  }

  private Path link(Attributes attributes) {
    return file.resolveSibling(attributes.getValue(XLINK, "href")).normalize();
  }
}
