package io.github.mdagenda.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SignOffsetsTest {
  private static final List<String> PIECES =
      List.of(
          "a", "word ", "{", "%", "\n", "\r\n", "\r", "\t", "é", "\u00a0", "“", "漢", "📅", "⏳",
          "🎉", "\u202f");

  @Test
  void theScanOfBytesFindsWhatTheScanOfTheirTextDoes() {
    Random random = new Random(14);
    Signs signs = new Signs("{⏳📅");
    int plain = 0;
    for (int round = 0; round < 5_000; round++) {
      byte[] bytes =
          random
              .ints(random.nextInt(30), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining())
              .getBytes(UTF_8);
      if (bytes.length > 0 && round % 3 == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      }
      SignOffsets quick = SignOffsets.ofPlainUtf8(bytes, signs);
      if (quick != null) {
        plain++;
        String text = DecodedContent.decode(bytes).text();
        assertThat(quick.textOf(bytes)).isEqualTo(text);
        assertThat(findings(quick)).as(text).isEqualTo(findings(SignOffsets.of(text, signs)));
      }
    }
    assertThat(plain).isBetween(3_400, 4_900);
  }

  private static List<Object> findings(SignOffsets found) {
    return List.of(
        Arrays.toString(found.lineStarts.toArray()),
        Arrays.toString(found.signs.toArray()),
        found.hasNoBreakSpace,
        found.hasPercentSign);
  }
}
