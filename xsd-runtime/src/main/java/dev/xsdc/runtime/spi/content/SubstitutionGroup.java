package dev.xsdc.runtime.spi.content;

import java.util.BitSet;

/** The members of a substitution group too large to spell out in each content model. */
public final class SubstitutionGroup extends NameClass {
  private final int[] members;
  private final BitSet memberSet = new BitSet();

  public SubstitutionGroup(String members) {
    this.members = Numbers.parse(members);
    for (int member : this.members) {
      memberSet.set(member);
    }
  }

  public boolean contains(int name) {
    return name >= 0 && memberSet.get(name);
  }

  @Override
  public int match(int name, String namespace) {
    // A global declaration has the number of its name.
    return contains(name) ? name : ContentModel.REJECT;
  }

  int[] members() {
    return members;
  }
}
