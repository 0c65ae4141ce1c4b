package dev.xsdc.compiler.source;

import dev.xsdc.runtime.spi.value.Whitespace;
import java.util.regex.Pattern;

/** Public identifiers that are written as URNs (XML Catalogs, 6.4). */
final class PublicIds {
  private static final String URN = "urn:publicid:";
  private static final Pattern TRANSCRIBED = Pattern.compile("[+:;]|%(2[BF73bf5]|3[ABFabf])");

  private PublicIds() {}

  /** The public identifier that a URN stands for; any other identifier as it is. */
  static String unwrap(String identifier) {
    if (!identifier.regionMatches(true, 0, URN, 0, URN.length())) {
      return identifier;
    }
    return Whitespace.collapse(
        TRANSCRIBED
            .matcher(identifier.substring(URN.length()))
            .replaceAll(
                match ->
                    switch (match.group()) {
                      case "+" -> " ";
                      case ":" -> "//";
                      case ";" -> "::";
                      default -> Character.toString(Integer.parseInt(match.group(1), 16));
                    }));
  }
}
