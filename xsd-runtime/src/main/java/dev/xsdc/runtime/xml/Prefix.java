package dev.xsdc.runtime.xml;

import org.jspecify.annotations.Nullable;

/** A prefix, "" included, with what it stands for now. */
public final class Prefix {
  public final String text;

  /** Interned; null while the prefix is not bound. */
  public @Nullable String namespace;

  /** The depth of the element whose declaration is in force; 0 for none. */
  int depth;

  /** What it was last declared as, which is what it will most likely be declared as again. */
  String latest = "";

  char[] latestChars = new char[0];

  Prefix(String text, @Nullable String namespace) {
    this.text = text;
    this.namespace = namespace;
  }
}
