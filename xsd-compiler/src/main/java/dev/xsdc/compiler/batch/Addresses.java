package dev.xsdc.compiler.batch;

import java.util.regex.Pattern;

/** Tells addresses from paths, where a user may give either. */
public final class Addresses {
  /** A scheme of one letter would be a drive. */
  private static final Pattern ADDRESS =
      Pattern.compile("(jar:|file:|urn:|[a-zA-Z][\\w+.-]+://).*");

  private Addresses() {}

  public static boolean isAddress(String location) {
    return ADDRESS.matcher(location).matches();
  }
}
