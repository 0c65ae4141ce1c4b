package dev.xsdc.conformance.xpath;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.Node;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dynamic context of a case: its variables, and the documents of its environment. */
final class CaseContext extends Context {
  private final Environment environment;
  private final SourceDocuments documents;
  private final List<List<? extends Item>> variables = new ArrayList<>();

  CaseContext(Environment environment, SourceDocuments documents) {
    super(
        Limit.XPATH_STEPS.defaultValue(),
        Limit.ASSERTION_MEMORY.defaultValue(),
        System.currentTimeMillis());
    this.environment = environment;
    this.documents = documents;
  }

  /** Gives the next variable its value. */
  void bind(List<? extends Item> value) {
    variables.add(value);
  }

  Node load(Markup source) {
    return documents.load(source, environment);
  }

  @Override
  public List<? extends Item> variable(int index) {
    return variables.get(index);
  }

  @Override
  public @Nullable Node document(String uri) {
    for (Markup source : environment.all("source")) {
      if (isSame(environment.uriOf(source), uri)) {
        try {
          return load(source);
        } catch (UncheckedIOException illFormed) {
          return null;
        }
      }
    }
    return null;
  }

  @Override
  public @Nullable List<Node> collection(@Nullable String uri) {
    for (Markup collection : environment.all("collection")) {
      if (collection.get("uri").equals(uri == null ? "" : uri)) {
        return collection.all("source").stream().map(this::load).toList();
      }
    }
    return null;
  }

  /** Java writes file URIs both with and without the empty authority. */
  private static boolean isSame(String a, String b) {
    return a.replace("file:///", "file:/").equals(b.replace("file:///", "file:/"));
  }
}
