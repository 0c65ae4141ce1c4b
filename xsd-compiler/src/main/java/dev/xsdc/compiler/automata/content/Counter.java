package dev.xsdc.compiler.automata.content;

/**
 * Counts the iterations of one particle.
 *
 * @param depth how many counted particles are around this one
 * @param firstPosition the first position inside the particle
 */
public record Counter(Occurs occurs, int depth, int firstPosition) {
  @Override
  public String toString() {
    return occurs.toString();
  }
}
