package io.github.mdagenda.view.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.patch.PatchFailedException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LineChangesTest {
  @Test
  void thousandsOfChangedLinesAreEachAChangeOfTheirOwn() {
    List<String> old =
        Collections.nCopies(3000, List.of("# 0/0", "- [x] a", "")).stream()
            .flatMap(List::stream)
            .toList();
    List<String> changed = old.stream().map(line -> line.replace("0/0", "1/1")).toList();
    assertThat(LineChanges.between(old, changed).getDeltas())
        .hasSize(3000)
        .allMatch(
            delta ->
                delta.getSource().getLines().equals(List.of("# 0/0"))
                    && delta.getTarget().getLines().equals(List.of("# 1/1")));
  }

  @Test
  void theChangesTurnAnyTextIntoAnyOther() throws PatchFailedException {
    Random random = new Random(11);
    for (int turn = 0; turn < 10; turn++) {
      List<String> old =
          random.ints(random.nextInt(4000), 0, 50).mapToObj(Integer::toString).toList();
      List<String> changed =
          random.ints(random.nextInt(4000), 0, 50).mapToObj(Integer::toString).toList();
      assertThat(LineChanges.between(old, changed).applyTo(old)).isEqualTo(changed);
    }
  }
}
