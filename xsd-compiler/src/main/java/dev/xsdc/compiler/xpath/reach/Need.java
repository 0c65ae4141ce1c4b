package dev.xsdc.compiler.xpath.reach;

/**
 * Why the nodes of an expression are needed.
 *
 * @param screen the number of the one condition that decides whether each is needed; else negative
 */
record Need(boolean wanted, int screen) {
  /** The nodes only serve to go further down. */
  static final Need WAY = new Need(false, -1);

  static final Need ALL = new Need(true, -1);
}
