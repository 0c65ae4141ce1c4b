package dev.xsdc.runtime.adapter.jdk;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.xml.Faults;
import org.jspecify.annotations.Nullable;

/** Puts the messages of the JDK's parser into plain words. */
public final class JdkMessages {

  private static final String CUT_OFF = "must start and end within the same entity";

  /**
   * Pairs of a phrase in the parser's message, and ours. {@code {1}} stands for the first name that
   * the parser quotes, and so on.
   */
  private static final String[] REWORDINGS = {
    "target matching \"[xX][mM][lL]\"",
    "the XML declaration must be the very first thing in the document, with not even a blank line"
        + " or a space before it",
    "is not allowed in prolog",
    "there is text before the root element; is this document XML?",
    "is not allowed in trailing section",
    "there is text after the end of the root element",
    "following the root element must be well-formed",
    "a document has one root element, and only comments may follow its end tag",
    CUT_OFF,
    Faults.CUT_OFF,
    "must be terminated by the matching end-tag",
    "<{1}> is still open here; expected </{1}>",
    "must immediately follow the '&'",
    "\"&\" must be written as \"&amp;\"",
    "must end with the ';' delimiter",
    "a reference that starts with \"&\" must end with \";\"; a plain \"&\" is written as \"&amp;\"",
    "was referenced, but not declared",
    Faults.undeclaredEntity("{1}", false),
    "must consist of well-formed character data or markup",
    "\"<\" must start a tag; in text it is written as \"&lt;\"",
    "must not contain the '<' character",
    "the value of {1} has a \"<\"; write \"&lt;\", or add the missing quote",
    "Open quote is expected",
    "the value of {1} must be in straight quotes",
    "must be followed by either attribute specifications",
    "the tag <{1}> must go on with a space and an attribute, or end with \">\" or \"/>\"",
    "must be followed by the ' = ' character",
    "the attribute {1} needs \"=\" and a value, or <{2}> lacks its \">\"",
    "not match QName production",
    "\"{1}\" is not a name: it may have one colon, with a name on each side",
    "was already specified",
    "the attribute {1} appears twice in one tag",
    "\" for element \"",
    "the prefix of <{2}> is not declared; add xmlns:{1}=\"...\"",
    "\" for attribute \"",
    "the prefix of {2} is not declared; add xmlns:{1}=\"...\"",
  };

  private JdkMessages() {}

  /** The limit that the message says was passed, if any. */
  static @Nullable Limit limitIn(String message) {
    if (message.startsWith("JAXP00010001")) {
      return Limit.ENTITY_EXPANSIONS;
    } else if (message.startsWith("JAXP00010002")) {
      return Limit.ATTRIBUTES;
    } else if (message.startsWith("JAXP00010005")) {
      return Limit.NAME_MEMORY;
    }
    return message.startsWith("JAXP00010004") ? Limit.ENTITY_TEXT : null;
  }

  /** Whether the message says that the text ended too soon. */
  static boolean isCutOff(String message) {
    return message.contains(CUT_OFF);
  }

  /** The name of the entity that the message says is not declared, if it says so. */
  static @Nullable String undeclaredEntity(String message) {
    return message.contains("was referenced, but not declared") ? message.split("\"", -1)[1] : null;
  }

  public static String explain(String message, boolean sawElement) {
    if (message.startsWith("Premature end of file")) {
      return sawElement ? "the document ends in the middle of markup" : Faults.NO_ROOT;
    }
    String[] parts = message.split("\"", -1);
    for (int i = 1; i < parts.length; i += 2) {
      parts[i] = Faults.cut(parts[i]);
    }
    for (int i = 0; i < REWORDINGS.length; i += 2) {
      if (message.contains(REWORDINGS[i])) {
        String plain = REWORDINGS[i + 1];
        for (int name = 1; 2 * name - 1 < parts.length; name++) {
          plain = plain.replace("{" + name + "}", parts[2 * name - 1]);
        }
        return plain;
      }
    }
    return asPhrase(String.join("\"", parts));
  }

  /** The JDK's StAX reader puts the location before the message, and others after it. */
  public static String explainStax(String message) {
    String mark = "Message: ";
    int start = message.indexOf(mark);
    int end = message.indexOf("\n at [");
    return explain(
        start < 0
            ? message.substring(0, end < 0 ? message.length() : end)
            : message.substring(start + mark.length()),
        true);
  }

  private static String asPhrase(String sentence) {
    String text = sentence.strip().replace('\n', ' ').replace('\r', ' ');
    text = text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    return text.length() > 1 && !Character.isUpperCase(text.charAt(1))
        ? Character.toLowerCase(text.charAt(0)) + text.substring(1)
        : text;
  }
}
