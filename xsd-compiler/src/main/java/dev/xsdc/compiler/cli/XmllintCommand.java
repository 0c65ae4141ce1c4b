package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.batch.Batch;
import dev.xsdc.compiler.batch.BrokenSchemaException;
import dev.xsdc.compiler.batch.Document;
import dev.xsdc.compiler.batch.DocumentFinder;
import dev.xsdc.compiler.batch.Expansion;
import dev.xsdc.compiler.batch.SchemaSource;
import dev.xsdc.compiler.batch.ValidatorCache;
import dev.xsdc.compiler.batch.XmlReading;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.output.IoErrors;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.report.DocumentReport;
import dev.xsdc.compiler.report.Escapes;
import dev.xsdc.compiler.report.TextReport;
import dev.xsdc.compiler.report.Tool;
import dev.xsdc.compiler.report.Verdict;
import dev.xsdc.compiler.source.LocalFiles;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** {@code xsdc xmllint}: validation with the exit statuses and closing lines of libxml2's tool. */
final class XmllintCommand {
  private static final int OK = 0;
  private static final int UNREADABLE_OR_NOT_XML = 1;
  private static final int INVALID = 3;
  private static final int BAD_SCHEMA = 5;

  private final Terminal terminal;
  private final XmllintArguments arguments;
  private final ValidatorCache cache;

  /** As in xmllint, that of the last document to fail. */
  private int status = OK;

  private XmllintCommand(Terminal terminal, XmllintArguments arguments) {
    this.terminal = terminal;
    this.arguments = arguments;
    this.cache = new ValidatorCache(terminal.cacheFolder(), this::print);
  }

  static int run(Terminal terminal, List<String> words) {
    if (words.contains("--help")) {
      terminal.out().print(XmllintArguments.HELP);
      terminal.out().flush();
      return OK;
    }
    try {
      int status = new XmllintCommand(terminal, XmllintArguments.parse(words)).run();
      if (terminal.out().checkError()) {
        throw new IOException("cannot write to standard output");
      }
      return status;
    } catch (IOException | InterruptedException | UsageException | RuntimeException | Error e) {
      terminal.err().println("xsdc: error: " + Escapes.visible(Failures.describe(e)));
      return UNREADABLE_OR_NOT_XML;
    }
  }

  private int run() throws IOException, InterruptedException, UsageException {
    try (cache) {
      return compileAndCheck();
    }
  }

  private int compileAndCheck() throws IOException, InterruptedException, UsageException {
    CompilerOptions compiling = CompilerOptions.of(XsdVersion.AUTO).withCatalogs(catalogs());
    String schema = arguments.schema();
    if (schema == null) {
      ValidationOptions reading =
          validationOptions(compiling).withLimit(Limit.ERRORS, Integer.MAX_VALUE);
      return check(SchemaSource.of(XmlReading.emptySchema(cache)), reading);
    }
    String failure = "WXS schema " + schema + " failed to compile";
    Recipe recipe;
    SchemaSource source;
    try {
      recipe = Recipe.withNearbyCatalogs(List.of(PathArguments.input(schema)), compiling);
      source = SchemaSource.of(cache.load(recipe).schema());
    } catch (IOException | UsageException e) {
      print("xsdc: error: " + Failures.describe(e) + "\n" + failure);
      return BAD_SCHEMA;
    } catch (BrokenSchemaException e) {
      e.remedy().ifPresent(remedy -> print("xsdc: note: " + Tool.XMLLINT.advice(remedy)));
      print(failure);
      return BAD_SCHEMA;
    }
    return check(source, validationOptions(recipe.options()));
  }

  private List<URI> catalogs() {
    List<URI> catalogs = catalogsIn("XML_CATALOG_FILES", "/etc/xml/catalog", "\\s+");
    if (arguments.has(XmllintArguments.Flag.CATALOGS)) {
      catalogs.addAll(catalogsIn("SGML_CATALOG_FILES", "", "\\s+|(?<!file)" + File.pathSeparator));
    }
    return catalogs;
  }

  /** Shells and package managers set these variables to files that need not exist. */
  private List<URI> catalogsIn(String variable, String fallback, String separator) {
    List<URI> catalogs = new ArrayList<>();
    for (String entry :
        terminal.environment().getOrDefault(variable, fallback).split(separator, -1)) {
      try {
        if (!entry.isEmpty()) {
          URI catalog = PathArguments.input(entry).uri();
          LocalFiles.read(catalog);
          catalogs.add(catalog);
        }
      } catch (IOException | UsageException e) {
        if (!entry.equals(fallback) && !arguments.has(XmllintArguments.Flag.QUIET)) {
          print(
              "xsdc: warning: passing over the catalog "
                  + entry
                  + " of "
                  + variable
                  + ", which cannot be read");
        }
      }
    }
    return catalogs;
  }

  private ValidationOptions validationOptions(CompilerOptions compiling) {
    ValidationOptions options = ValidationOptions.defaults();
    boolean readsDtd = arguments.has(XmllintArguments.Flag.LOADDTD);
    if (readsDtd || arguments.has(XmllintArguments.Flag.NOENT)) {
      options =
          options.withEntityResolver(
              new XmllintEntities(compiling.catalogs(), readsDtd, this::print));
    }
    if (arguments.has(XmllintArguments.Flag.HUGE)) {
      for (Limit limit :
          List.of(
              Limit.DEPTH,
              Limit.VALUE_LENGTH,
              Limit.ATTRIBUTES,
              Limit.NAME_MEMORY,
              Limit.DOCTYPE_LENGTH,
              Limit.ENTITY_EXPANSIONS,
              Limit.ENTITY_TEXT)) {
        options = options.withLimit(limit, Integer.MAX_VALUE);
      }
    }
    return options;
  }

  private int check(SchemaSource source, ValidationOptions options)
      throws IOException, InterruptedException {
    List<Document> documents = documents();
    Iterator<Document> reported = documents.iterator();
    new Batch(source, options, Tool.XMLLINT)
        .run(
            documents,
            Runtime.getRuntime().availableProcessors(),
            report -> conclude(reported.next(), report));
    return status;
  }

  private List<Document> documents() throws IOException {
    Expansion expansion =
        new Expansion(
            arguments.has(XmllintArguments.Flag.HUGE)
                ? Integer.MAX_VALUE
                : Expansion.DEFAULT_RATIO);
    List<Document> documents = new ArrayList<>();
    for (String file : arguments.files()) {
      Document document =
          file.equals("-")
              ? new Document.Piped("-", terminal::in)
              : DocumentFinder.single(PathArguments.parse(file), expansion);
      documents.add(arguments.echoes() ? document.rereadable() : document);
    }
    return documents;
  }

  private void conclude(Document document, DocumentReport full) {
    boolean validates = arguments.schema() != null;
    DocumentReport report = validates ? full : full.only(error -> !error.code().startsWith("cvc-"));
    boolean isXml =
        report.verdict() != Verdict.NOT_CHECKED
            && report.errors().stream()
                .noneMatch(error -> !validates || error.code().startsWith("xml-"));
    if (isXml && arguments.echoes()) {
      echo(document);
    }
    TextReport.PLAIN.lines(report).forEach(terminal.err()::println);
    if (!isXml) {
      status = UNREADABLE_OR_NOT_XML;
    } else if (!report.errors().isEmpty()) {
      print(report.name() + " fails to validate");
      status = INVALID;
    } else if (validates && !arguments.has(XmllintArguments.Flag.QUIET)) {
      print(report.name() + " validates");
    }
  }

  private void echo(Document document) {
    try (InputStream in = document.open()) {
      in.transferTo(terminal.bytesOut());
    } catch (IOException e) {
      print("xsdc: error: " + IoErrors.describe(e));
      status = UNREADABLE_OR_NOT_XML;
    }
  }

  private void print(String text) {
    text.lines().map(Escapes::visible).forEach(terminal.err()::println);
  }
}
