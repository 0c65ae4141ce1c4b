package dev.xsdc.runtime.input;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The attributes of the start tag that {@link PlainReader} is at. */
final class PlainTag implements BufferedAttributes {
  private final PlainText text;
  private final PlainNames names;
  private final PlainScope scope;

  private PlainName[] attributes = new PlainName[8];

  /** For each attribute, where its value starts and ends in the text's characters. */
  private int[] bounds = new int[2 * attributes.length];

  private int count;
  private int located;
  private boolean hasNamespaces;

  PlainTag(PlainText text, PlainNames names, PlainScope scope) {
    this.text = text;
    this.names = names;
    this.scope = scope;
  }

  /** Scans from the end of the element's name to the {@code >} or {@code />}. */
  int scan(int start) {
    count = 0;
    hasNamespaces = false;
    return text.at(start) == '>' ? start : scanAttributes(start);
  }

  private int scanAttributes(int start) {
    long tag = ++names.tags;
    text.length = 0;
    int end = start;
    while (end >= 0) {
      int index = text.skipSpace(end);
      int c = text.at(index);
      if (c == '>' || (c == '/' && text.at(index + 1) == '>')) {
        return index;
      }
      if (index == end
          || index >= text.limit
          || count + scope.declarations() >= names.allowance.attributes) {
        return ~index;
      }
      PlainName name = names.scan(text, index);
      if (name == null || name.lastTag == tag) {
        return ~(name == null ? names.failedAt : index);
      }
      name.lastTag = tag;
      text.lineStart += name.extraBytes;
      end = scanValue(name, text.skipSpace(index + name.size));
    }
    return end;
  }

  private int scanValue(PlainName name, int equals) {
    int opening = text.at(equals) == '=' ? text.skipSpace(equals + 1) : equals;
    int quote = text.at(opening);
    if (opening == equals || (quote != '"' && quote != '\'')) {
      return ~opening;
    }
    if (count == attributes.length) {
      attributes = Arrays.copyOf(attributes, 2 * count);
      bounds = Arrays.copyOf(bounds, 4 * count);
    }
    bounds[2 * count] = text.length;
    int closing = text.decode(opening + 1, PlainText.VALUE, quote);
    bounds[2 * count + 1] = text.length;
    attributes[count++] = name;
    hasNamespaces |= name.declares != null || name.prefix != names.noPrefix;
    return closing < 0 ? closing : closing + 1;
  }

  /**
   * Moves the namespace declarations to the scope. Returns whether they and the other attributes
   * obey Namespaces in XML.
   */
  boolean bind() {
    return !hasNamespaces || (declare() && arePrefixesSound());
  }

  private boolean declare() {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      PlainName.Prefix prefix = attributes[i].declares;
      if (prefix == null) {
        attributes[kept] = attributes[i];
        System.arraycopy(bounds, 2 * i, bounds, 2 * kept++, 2);
        continue;
      }
      String namespace = names.namespace(value(i));
      if (namespace == null || !scope.declare(prefix, namespace)) {
        return false;
      }
    }
    count = kept;
    return true;
  }

  private boolean arePrefixesSound() {
    for (int i = 0; i < count; i++) {
      PlainName name = attributes[i];
      if (name.prefix != names.noPrefix) {
        String namespace = name.prefix.namespace;
        if (namespace == null || getIndex(namespace, name.localName) != i) {
          return false;
        }
      }
    }
    return true;
  }

  private String value(int index) {
    return new String(text.chars, bounds[2 * index], bounds[2 * index + 1] - bounds[2 * index]);
  }

  @Override
  public char[] locate(int index) {
    located = 2 * index;
    return text.chars;
  }

  @Override
  public int start() {
    return bounds[located];
  }

  @Override
  public int end() {
    return bounds[located + 1];
  }

  @Override
  public int getLength() {
    return count;
  }

  @Override
  public @Nullable String getURI(int index) {
    if (!has(index)) {
      return null;
    }
    PlainName.Prefix prefix = attributes[index].prefix;
    return prefix == names.noPrefix ? "" : prefix.namespace;
  }

  @Override
  public @Nullable String getLocalName(int index) {
    return has(index) ? attributes[index].localName : null;
  }

  @Override
  public @Nullable String getQName(int index) {
    return has(index) ? attributes[index].written : null;
  }

  @Override
  public @Nullable String getValue(int index) {
    return has(index) ? value(index) : null;
  }
}
