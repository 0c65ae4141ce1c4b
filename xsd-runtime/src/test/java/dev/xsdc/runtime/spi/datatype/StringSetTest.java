package dev.xsdc.runtime.spi.datatype;

import static com.google.common.truth.Truth.assertThat;

import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;

class StringSetTest {
  @Property(seed = "1")
  void holdsJustItsStrings(
      @ForAll Set<@CharRange(from = 'a', to = 'c') @StringLength(max = 5) String> strings,
      @ForAll @CharRange(from = 'a', to = 'c') @StringLength(max = 5) String other) {
    StringBuilder packed = new StringBuilder();
    strings.forEach(string -> packed.append('|').append(string));
    StringSet set = new StringSet(packed.toString());

    assertThat(set.first(set.size())).containsExactlyElementsIn(strings).inOrder();
    assertThat(strings.stream().allMatch(set::contains)).isTrue();
    assertThat(set.contains(other)).isEqualTo(strings.contains(other));
  }
}
