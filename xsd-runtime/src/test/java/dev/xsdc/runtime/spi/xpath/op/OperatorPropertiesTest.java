package dev.xsdc.runtime.spi.xpath.op;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.xpath.fn.SequenceFunctions;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class OperatorPropertiesTest {
  @Property(seed = "1")
  void sortingComparesAsAllPairsDo(
      @ForAll Comparison comparison,
      @ForAll("numbers") List<AtomicValue> left,
      @ForAll("numbers") List<AtomicValue> right) {
    boolean somePair = left.stream().anyMatch(a -> comparison.general(a, right));
    assertThat(LongComparison.holds(comparison, left, right)).isEqualTo(somePair);
  }

  @Property(seed = "1")
  void sortingFindsDistinctValuesAsAllPairsDo(@ForAll("manyNumbers") List<AtomicValue> atoms) {
    List<AtomicValue> expected = new ArrayList<>();
    for (AtomicValue atom : atoms) {
      if (expected.stream().noneMatch(earlier -> AtomOrder.areSame(atom, earlier))) {
        expected.add(atom);
      }
    }
    assertThat(SequenceFunctions.distinctValues(atoms)).isEqualTo(expected);
  }

  @Property(seed = "1")
  void theStringOfANumberReadsBack(@ForAll long bits) {
    long spread = bits * 0x9E3779B97F4A7C15L;
    for (AtomicValue number :
        List.of(
            Atoms.ofDouble(Double.longBitsToDouble(spread)),
            Atoms.ofFloat(Float.intBitsToFloat((int) spread)))) {
      assertThat(Casts.cast(Atoms.string(Canonical.string(number)), number.type()))
          .isEqualTo(number);
    }
  }

  @Provide
  Arbitrary<List<AtomicValue>> numbers() {
    return number().list().ofMaxSize(4);
  }

  @Provide
  Arbitrary<List<AtomicValue>> manyNumbers() {
    return number().list().ofMaxSize(30);
  }

  private static Arbitrary<AtomicValue> number() {
    return Arbitraries.of("decimal:", "float:", "double:", "untypedAtomic:")
        .flatMap(
            type ->
                Arbitraries.of("-0", "0", "1.1", "1.10000001", "2", "10", "NaN")
                    .filter(lexical -> !(type + lexical).equals("decimal:NaN"))
                    .map(lexical -> Values.atom(type + lexical)));
  }
}
