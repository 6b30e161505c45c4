package io.github.mdagenda.bot.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyFilterTest {
  @ParameterizedTest
  @CsvSource({"1, 100, 0", "300, 24000, 1", "20000, 24000, 100", "5000, 500, 10000"})
  void holdsEveryKeyInItsRoomAndFewOthers(int count, int bytes, int mostMistakes) {
    List<String> keys = IntStream.range(0, count).mapToObj(n -> "key " + n).toList();
    KeyFilter filter = KeyFilter.EMPTY.with(keys.subList(0, count / 2), bytes).with(keys, bytes);

    assertThat(keys).allMatch(filter::mayHold);
    assertThat(filter.encode().length).isLessThanOrEqualTo(bytes);
    assertThat(KeyFilter.decode(filter.bits(), filter.hashes().size(), filter.encode()))
        .contains(filter);
    assertThat(IntStream.range(0, 10_000).filter(n -> filter.mayHold("other " + n)).count())
        .isLessThanOrEqualTo(mostMistakes);
  }
}
