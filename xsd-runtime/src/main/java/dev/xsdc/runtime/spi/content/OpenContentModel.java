package dev.xsdc.runtime.spi.content;

/** A content model with open content (cvc-complex-content, clauses 2 and 3). */
public final class OpenContentModel extends ContentModel {
  private static final int IN_SUFFIX = -1;

  private final ContentModel particle;
  private final Wildcard wildcard;
  private final boolean interleaved;

  private OpenContentModel(ContentModel particle, Wildcard wildcard, boolean interleaved) {
    super(particle, wildcard);
    this.particle = particle;
    this.wildcard = wildcard;
    this.interleaved = interleaved;
  }

  public static ContentModel interleave(ContentModel particle, Wildcard wildcard) {
    return new OpenContentModel(particle, wildcard, true);
  }

  public static ContentModel suffix(ContentModel particle, Wildcard wildcard) {
    return new OpenContentModel(particle, wildcard, false);
  }

  @Override
  public int next(Cursor at, int name, String namespace) {
    int match = at.state == IN_SUFFIX ? REJECT : particle.next(at, name, namespace);
    if (match != REJECT || !wildcard.allows(name, namespace)) {
      return match;
    }
    if (interleaved) {
      return wildcard.processContents();
    }
    return canEnd(at) ? at.go(IN_SUFFIX, wildcard.processContents()) : REJECT;
  }

  @Override
  public boolean canEnd(Cursor at) {
    return at.state == IN_SUFFIX || particle.canEnd(at);
  }
}
