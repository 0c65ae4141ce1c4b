package dev.xsdc.compiler.jaxp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdc.compiler.batch.CacheFolder;
import dev.xsdc.compiler.javac.CompiledClasses;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.output.Digests;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.output.SavedResult;
import dev.xsdc.compiler.source.Dependency;
import dev.xsdc.compiler.source.SchemaResolver.Request;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The cache entry of one call of a factory. It holds if the sources, the settings and the files
 * that were read are unchanged, and the caller's resolver still gives the same answers.
 */
final class FactoryCache {
  /** A validator, and the warnings that came with it. */
  record Entry(CompiledClasses classes, List<Finding> warnings) {}

  // Tables beside the classes; no class can have these names.
  private static final String REQUESTS = "/requests";
  private static final String WARNINGS = "/warnings";

  // No XML document holds these characters.
  private static final String END_OF_ROW = "\0";
  private static final String BETWEEN_CELLS = "\uFFFF";
  private static final String ABSENT = "\uFFFE";

  private final CacheFolder folder;
  private final ResolverAdapter resolver;
  private final String key;

  FactoryCache(
      Path folder,
      List<SuppliedDocument> sources,
      CompilerOptions options,
      ResolverAdapter resolver) {
    this.folder = new CacheFolder(folder);
    this.resolver = resolver;
    StringJoiner orders = new StringJoiner("\n");
    orders.add(new Recipe(List.of(), options).key()).add(resolver.accessRules());
    sources.forEach(source -> orders.add(source.identity()));
    this.key = Digests.of(orders.toString());
  }

  Optional<Entry> find() {
    return folder.find(key).filter(this::getsTheSameAnswers).map(FactoryCache::toEntry);
  }

  private boolean getsTheSameAnswers(SavedResult saved) {
    for (String[] row : rows(saved, REQUESTS)) {
      Request request =
          new Request(
              Boolean.parseBoolean(row[0]),
              orNull(row[1]),
              orNull(row[2]),
              URI.create(row[3]),
              orNull(row[4]));
      if (!resolver.answerTo(request).identity().equals(row[5])) {
        return false;
      }
    }
    return true;
  }

  private static Entry toEntry(SavedResult saved) {
    List<Finding> warnings = new ArrayList<>();
    for (String[] row : rows(saved, WARNINGS)) {
      warnings.add(
          new Finding(
              Finding.Severity.WARNING,
              row[0],
              row[1],
              Integer.parseInt(row[2]),
              Integer.parseInt(row[3])));
    }
    return new Entry(new CompiledClasses(saved.contents()), warnings);
  }

  void keep(Entry entry, List<Dependency> dependencies) throws IOException {
    StringBuilder requests = new StringBuilder();
    resolver
        .answersUsed()
        .forEach(
            (request, answer) ->
                addRow(
                    requests,
                    request.entity(),
                    request.namespace(),
                    request.location(),
                    request.base(),
                    request.publicId(),
                    answer.identity()));
    StringBuilder warnings = new StringBuilder();
    for (Finding warning : entry.warnings()) {
      addRow(warnings, warning.message(), warning.file(), warning.line(), warning.column());
    }
    Map<String, byte[]> contents = new HashMap<>(entry.classes().classFiles());
    contents.put(REQUESTS, requests.toString().getBytes(UTF_8));
    contents.put(WARNINGS, warnings.toString().getBytes(UTF_8));
    folder.keep(new SavedResult(key, dependencies, contents));
  }

  private static void addRow(StringBuilder table, @Nullable Object... cells) {
    for (Object cell : cells) {
      String text = Objects.toString(cell, ABSENT);
      table.append(text.replace(END_OF_ROW, "").replace(BETWEEN_CELLS, "")).append(BETWEEN_CELLS);
    }
    table.append(END_OF_ROW);
  }

  private static List<String[]> rows(SavedResult saved, String table) {
    List<String[]> rows = new ArrayList<>();
    for (String row : saved.text(table).split(END_OF_ROW, -1)) {
      if (!row.isEmpty()) {
        rows.add(row.split(BETWEEN_CELLS, -1));
      }
    }
    return rows;
  }

  private static @Nullable String orNull(String cell) {
    return cell.equals(ABSENT) ? null : cell;
  }
}
