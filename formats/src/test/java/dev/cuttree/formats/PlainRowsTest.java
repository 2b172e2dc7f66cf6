package dev.cuttree.formats;

import static dev.cuttree.formats.Samples.edges;
import static dev.cuttree.formats.Samples.read;
import static dev.cuttree.formats.Samples.sum;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast path reads a row just as the general one does, which takes every quoted row. */
class PlainRowsTest {
  private static final List<String> NAMES =
      List.of(
          "7",
          "007",
          "12",
          "ann",
          "Ann",
          "user_1",
          "a-b",
          "a@b.org",
          "10.0.0.1",
          "1.5",
          "x/y",
          "caf\u00e9",
          "cafe\u0301",
          "\u6771\u4eac",
          "C++",
          "Di Ek",
          "_x",
          "12345678901234567890123");

  @ParameterizedTest
  @ValueSource(strings = {" ", ",", "\t", ";"})
  void quotesAroundTheNamesChangeNothing(String delimiter) {
    Random random = new Random(1);
    String header = String.join(delimiter, "source", "target", "weight") + "\n";
    StringBuilder bare = new StringBuilder();
    StringBuilder quoted = new StringBuilder();
    for (int row = 0; row < 15_000; row++) {
      String u = NAMES.get(random.nextInt(NAMES.size())).replace(delimiter, "");
      String v = NAMES.get(random.nextInt(NAMES.size())).replace(delimiter, "");
      String rest = delimiter + random.nextInt(9) + (random.nextBoolean() ? "\n" : "\r\n");
      String above = row % 5_000 == 0 ? header : "";
      bare.append(above + u + delimiter + v + rest);
      quoted.append(above + '"' + u + '"' + delimiter + '"' + v + '"' + rest);
    }
    GraphFile fast = read(bare.toString(), sum());
    GraphFile general = read(quoted.toString(), sum());
    assertThat(edges(fast)).hasSize(17 * 16 / 2).isEqualTo(edges(general));
    assertThat(Samples.summary(fast)).isEqualTo(Samples.summary(general));
  }
}
