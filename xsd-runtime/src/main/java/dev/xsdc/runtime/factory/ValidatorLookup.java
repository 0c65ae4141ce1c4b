package dev.xsdc.runtime.factory;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.spi.ValidatorProvider;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.xml.sax.SAXException;

/** Chooses the validator that was generated from some schema documents. */
public final class ValidatorLookup {
  private static final String INDEX = "META-INF/services/" + ValidatorProvider.class.getName();

  private final Set<ValidatorProvider> providers = new LinkedHashSet<>();

  /** Index entries whose class is gone: harmless, unless one of them is the one wanted. */
  private final Set<String> missing = new LinkedHashSet<>();

  /** Chooses among the given validators. */
  public ValidatorLookup(List<ValidatorProvider> providers) {
    this.providers.addAll(providers);
  }

  /** Chooses among the validators in the indexes that the thread, or else xsdc, can see. */
  public ValidatorLookup() throws SAXException {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    try {
      if (context != null) {
        addIndexed(context);
      }
      if (providers.isEmpty()) {
        addIndexed(ValidatorLookup.class.getClassLoader());
      }
    } catch (IOException e) {
      throw new SAXException("cannot read " + INDEX + ": " + e.getMessage(), e);
    }
  }

  /** ServiceLoader would need a "provides" in each named module, and a public class. */
  private void addIndexed(ClassLoader loader) throws IOException {
    for (URL index : Collections.list(loader.getResources(INDEX))) {
      try (InputStream in = index.openStream()) {
        for (String line : new String(in.readAllBytes(), UTF_8).split("\\R", -1)) {
          String name = line.replaceFirst("#.*", "").strip();
          ValidatorProvider provider = ValidatorProvider.load(name, loader);
          if (provider != null) {
            providers.add(provider);
          } else if (!name.isEmpty()) {
            missing.add(name);
          }
        }
      }
    }
  }

  /** The one validator that holds all of the documents, and was asked to hold no other. */
  public CompiledSchema find(SchemaSet documents) throws SAXException {
    if (documents.all().isEmpty()) {
      throw new SAXException("the sources hold no xs:schema element");
    }
    Set<String> all = digests(documents.all());
    List<ValidatorProvider> holders = new ArrayList<>(providers);
    holders.removeIf(provider -> !provider.documents().containsAll(all));
    List<ValidatorProvider> matches = withRootsIn(digests(documents.given()), holders);
    if (matches.isEmpty()) {
      matches = withRootsIn(all, holders);
    }
    if (matches.size() > 1) {
      throw new SAXException(
          "several validators were generated from these schema documents: "
              + matches
              + "; choose one with new GeneratedSchemaFactory("
              + matches.get(0)
              + ".schema())");
    }
    if (matches.isEmpty()) {
      throw new SAXException(
          "no generated validator matches: "
              + reason(documents, holders)
              + (missing.isEmpty() ? "" : "; these classes are listed but missing: " + missing));
    }
    return matches.get(0).schema();
  }

  private String reason(SchemaSet documents, List<ValidatorProvider> holders) {
    if (providers.isEmpty()) {
      return "there is none on the class path; generate one with the Maven or Gradle plugin, and"
          + " when jars are merged, merge their "
          + INDEX;
    }
    if (!holders.isEmpty()) {
      return holders + " was generated from further schema documents; pass them all";
    }
    for (SchemaDocument document : documents.all()) {
      if (providers.stream().noneMatch(known -> known.documents().contains(document.digest()))) {
        return "none of "
            + providers
            + " was generated from "
            + document.describe()
            + " as it is now; generate one from it";
      }
    }
    return "the documents went into different validators of "
        + providers
        + "; generate one from all of them";
  }

  private static List<ValidatorProvider> withRootsIn(
      Set<String> digests, List<ValidatorProvider> candidates) {
    return candidates.stream().filter(provider -> digests.containsAll(provider.roots())).toList();
  }

  private static Set<String> digests(List<SchemaDocument> documents) {
    return documents.stream().map(SchemaDocument::digest).collect(Collectors.toSet());
  }
}
