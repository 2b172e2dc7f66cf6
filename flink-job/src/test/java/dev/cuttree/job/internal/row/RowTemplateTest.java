package dev.cuttree.job.internal.row;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowTemplateTest {
  private static final String SHAPE = "{\"a\": %s,\"b\":{\"c\":%s, \"d\":{}},\"a\":%s }\n";
  private static final List<String> PLAIN =
      List.of("\"\"", "\"é😀\"", "\"a,b\"", "0", "-0", "-17", "1.50", "null", "true", "false");
  private static final String DAMAGE = "\"\\{}[],:.-+eE019 \tnu\u0000é";

  @Test
  void readsPlainValuesAsTheParserDoesAndLeavesAllElseToIt() throws IOException {
    RowTemplate template = templateOf(SHAPE.formatted("\"x\"", 1, null));
    Random random = new Random(1);
    Row row = new Row();
    for (int round = 0; round < 30_000; round++) {
      Object[] values = random.ints(3, 0, PLAIN.size()).mapToObj(PLAIN::get).toArray();
      StringBuilder record = new StringBuilder(SHAPE.formatted(values));
      int damages = round % 3;
      for (int i = 0; i < damages && !record.isEmpty(); i++) {
        int at = random.nextInt(record.length());
        switch (random.nextInt(8)) {
          case 0 -> record.setLength(at);
          case 1, 2 -> record.deleteCharAt(at);
          default -> record.insert(at + 1, DAMAGE.charAt(random.nextInt(DAMAGE.length())));
        }
      }
      byte[] text = record.toString().getBytes(UTF_8);

      if (template.read(text, row)) {
        assertThat(fields(row)).as("%s", record).isEqualTo(fields(parsed(text)));
      } else {
        assertThat(damages).as("%s", record).isPositive();
      }
    }
  }

  @Test
  void anObjectWithOtherValuesHasNoTemplate() throws IOException {
    for (String value : List.of("[1]", "[]", "1e5", "\"a\\n\"", "1".repeat(41))) {
      assertThat(templateOf(SHAPE.formatted(1, value, 2))).as(value).isNull();
    }
  }

  private static RowTemplate templateOf(String record) throws IOException {
    byte[] text = record.getBytes(UTF_8);
    return RowTemplate.of(text, parsed(text));
  }

  private static Row parsed(byte[] text) throws IOException {
    Row row = new Row();
    try (JsonParser json = JsonInput.PARSERS.createParser(text)) {
      json.nextToken();
      row.read(json);
      assertThat(json.nextToken()).isNull();
    }
    return row;
  }

  private static List<String> fields(Row row) {
    return IntStream.range(0, row.names.size())
        .mapToObj(i -> row.names.get(i).path + " " + row.type(i) + " " + row.value(i))
        .toList();
  }
}
