package dev.thicket.internal.base.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrowingArraysTest {
  @Test
  void triplesKeepTheirValuesAcrossChunks() {
    Triples triples = new Triples();
    for (int count : new int[] {1, 0, 1000, 261_143, 1, 600_000, 7}) {
      for (int i = triples.extend(count); i < triples.size(); i++) {
        triples.set(i, i, ~i, 3 * i);
      }
    }
    assertThat(triples.size()).isEqualTo(862_152);
    assertThat(
            IntStream.range(0, triples.size())
                .filter(
                    i ->
                        triples.first(i) != i
                            || triples.second(i) != ~i
                            || triples.third(i) != 3 * i))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {100_000, 1_000_000, 1_100_000, 3_000_000})
  void anEvenInputAllocatesLittleMoreThanItNeeds(int length) {
    long allocated = 0;
    for (int capacity = 1 << 14; capacity < length; allocated += capacity) {
      capacity = (int) Growth.capacity(capacity, capacity, length);
    }
    assertThat((double) allocated / length).isBetween(1.0, 1.05);
  }

  @Test
  void aDenseStartDoesNotClaimRoomForAHugeInput() {
    assertThat(Growth.capacity(10_000, 10_000, 1_000_000_000)).isBetween(20_000L, 640_000L);
  }
}
