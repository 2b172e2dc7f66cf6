package dev.cuttree.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cuttree.kafka.TreeChunk.Kind;
import dev.cuttree.kafka.TreeChunk.Row;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class TreeAssemblerTest {
  private static final Row ANN = new Row("ann", null, 0);
  private static final Row BO = new Row("bo", "ann", 2);
  private static final Row CY = new Row("cy", "bo", 3);

  private final List<String> skipped = new ArrayList<>();
  private final TreeAssembler assembler = new TreeAssembler(skipped::add);

  @Test
  void theChecksumIsTheDocumentedOne() {
    // Computed with the Python lines in docs/topics.md.
    assertThat(checksum(ANN, BO, new Row("zoë", "ann", 2))).isEqualTo("d461e5b1b6299f04");
    assertThat(checksum()).isEqualTo("0000000000000000");
  }

  @Test
  void joinsChunksWhoseParentsComeLater() {
    String sum = checksum(ANN, BO, CY);
    assertThat(assembler.accept(full(1, 0, 2, sum, CY).toJson())).isEmpty();
    TreeVersion tree = assembler.accept(full(1, 1, 2, sum, BO, ANN).toJson()).orElseThrow();

    assertThat(tree.connectivity("ann", "cy")).isEqualTo(2);
    assertThat(tree.communities(3)).containsExactly(List.of("cy", "bo"));
    assertThatThrownBy(() -> tree.connectivity("ann", "di"))
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("'di'");
    assertThat(skipped).isEmpty();
  }

  @Test
  void aDeltaLeavesItsBaseUntouched() {
    TreeVersion first = assembler.accept(whole(1, ANN, BO, CY)).orElseThrow();
    Row moved = new Row("cy", "ann", 1);
    Row added = new Row("di", "cy", 5);
    TreeVersion second =
        assembler
            .accept(delta(2, checksum(ANN, moved, added), List.of("bo"), moved, added))
            .orElseThrow();

    assertThat(second.names()).containsExactly("ann", "cy", "di");
    assertThat(second.connectivity("ann", "di")).isEqualTo(1);
    assertThat(second.indexOf("bo")).isEqualTo(-1);
    assertThat(first.connectivity("bo", "cy")).isEqualTo(3);
  }

  @Test
  void startsInTheMiddleAtTheNextFullTree() {
    assertThat(assembler.accept(full(4, 1, 2, checksum(ANN, BO), BO))).isEmpty();
    assertThat(assembler.accept(delta(5, checksum(ANN, BO, CY), List.of(), CY))).isEmpty();
    assertThat(assembler.accept(whole(6, ANN, BO))).isPresent();
    assertThat(skipped)
        .containsExactly(
            "Skipped version 4 of graph 'g': some of its chunks are missing.",
            "Skipped version 5 of graph 'g': its base, version 4, is missing.");
  }

  @Test
  void reportsEachKindOfDamageAndGoesOn() {
    assertThat(assembler.accept("{\"graph\":".getBytes(UTF_8))).isEmpty();
    assertThat(assembler.accept("{}".getBytes(UTF_8))).isEmpty();
    assertThat(assembler.accept(full(1, 0, 1, checksum(ANN), ANN, BO))).isEmpty();
    assertThat(assembler.accept(whole(2, ANN, CY))).isEmpty();
    assertThat(assembler.accept(whole(3, ANN, new Row("bo", "cy", 1), CY))).isEmpty();
    assertThat(assembler.accept(full(4, 0, 2, checksum(ANN, BO), ANN))).isEmpty();
    assertThat(assembler.accept(whole(5)).orElseThrow().names()).isEmpty();

    assertThat(skipped).hasSize(6);
    assertThat(skipped.get(2)).contains("checksum");
    assertThat(skipped.get(3)).contains("'bo' has no row");
    assertThat(skipped.get(5)).contains("version 4", "chunks are missing");
  }

  private static TreeChunk whole(long version, Row... rows) {
    return full(version, 0, 1, checksum(rows), rows);
  }

  private static TreeChunk full(long version, int chunk, int chunks, String sum, Row... rows) {
    return new TreeChunk(
        "g", version, Instant.EPOCH, Kind.FULL, null, chunk, chunks, sum, null, List.of(rows));
  }

  private static TreeChunk delta(long version, String sum, List<String> removed, Row... rows) {
    return new TreeChunk(
        "g", version, Instant.EPOCH, Kind.DELTA, version - 1, 0, 1, sum, removed, List.of(rows));
  }

  private static String checksum(Row... rows) {
    TreeChecksum checksum = new TreeChecksum();
    for (Row row : rows) {
      byte[] parent = row.parent() == null ? null : row.parent().getBytes(UTF_8);
      checksum.add(row.vertex().getBytes(UTF_8), parent, row.weight());
    }
    return checksum.toString();
  }
}
