package dev.xsdc.compiler.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The arguments of {@code xsdc xmllint}, read as xmllint reads them: in any order, and with one
 * hyphen or two.
 *
 * @param schema null to check only that the documents are well-formed
 */
record XmllintArguments(@Nullable String schema, Set<Flag> flags, List<String> files) {
  /** The options that take no value. */
  enum Flag {
    NOOUT,
    NONET,
    QUIET,
    HUGE,
    STREAM,
    NOENT,
    LOADDTD,
    CATALOGS;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static final String COMMAND = "xmllint";

  private static final String SUMMARY = "Validate, with the flags and exit statuses of xmllint.";

  static final String HELP =
      "Usage: xsdc xmllint [OPTIONS] FILE...\n"
          + SUMMARY
          + """


                FILE...         Files, or - for standard input.

          Options:
                --schema SCHEMA Without it, the files need only be well-formed.
                --noout         Do not print the documents.
                --stream        The same; xsdc always streams.
                --quiet         Do not say which files validate.
                --nonet         Accepted; xsdc never opens a connection here.
                --huge          Lift the parser's limits.
                --loaddtd       Read DTDs and external entities from local files.
                --noent         Read external entities, but not the DTD.
                --catalogs      Use SGML_CATALOG_FILES as well as XML_CATALOG_FILES.

          Exit status: 0 valid, 1 unreadable or not well-formed, 3 invalid, 5 the schema has errors.

          Examples:
            xsdc xmllint --noout --schema order.xsd order.xml
          """;

  /** What the list of commands and the shell's completion know of this one. */
  static CommandSpec outline() {
    CommandSpec outline =
        CommandSpec.create().addOption(OptionSpec.builder("--schema").type(Path.class).build());
    for (Flag flag : Flag.values()) {
      outline.addOption(OptionSpec.builder("--" + flag.word()).build());
    }
    outline.usageMessage().description(SUMMARY);
    return outline;
  }

  static XmllintArguments parse(List<String> words) throws UsageException {
    String schema = null;
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    List<String> files = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.equals("-") || !word.startsWith("-")) {
        files.add(word);
      } else if (!word.equals("--schema") && !word.equals("-schema")) {
        flags.add(flag(word));
      } else if (rest.hasNext()) {
        schema = rest.next();
      } else {
        throw new UsageException(word + " needs a schema");
      }
    }
    if (files.isEmpty()) {
      throw new UsageException("name a file, or - for standard input; see \"xsdc xmllint --help\"");
    }
    return new XmllintArguments(schema, flags, files);
  }

  private static Flag flag(String word) throws UsageException {
    for (Flag flag : Flag.values()) {
      if (flag.word().equals(word.substring(word.startsWith("--") ? 2 : 1))) {
        return flag;
      }
    }
    throw new UsageException(
        "xsdc xmllint does not have the option "
            + word
            + "; \"xsdc xmllint --help\" lists those it has");
  }

  boolean has(Flag flag) {
    return flags.contains(flag);
  }

  /** Whether each document is printed. */
  boolean echoes() {
    return !has(Flag.NOOUT) && !has(Flag.STREAM);
  }
}
