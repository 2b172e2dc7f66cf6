package dev.cuttree.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.kafka.TreeChunk.Kind;
import dev.cuttree.kafka.TreeChunk.Row;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds long chains of small deltas, some of them no trees, against the same versions whole. */
class DeltaChainTest {
  private static final int NAMES = 150;

  private final Random random = new Random(1);
  private final List<String> skipped = new ArrayList<>();
  private final TreeAssembler assembler = new TreeAssembler(skipped::add);
  private Map<String, Row> rows = new HashMap<>();

  @Test
  void aDeltaIsTakenExactlyIfItsWholeTreeIsAndOldVersionsStayAsTheyWere() {
    for (int v = 0; v < 120; v++) {
      rows.put("v" + v, new Row("v" + v, v == 0 ? null : "v" + random.nextInt(v), v % 7));
    }
    Map<TreeVersion, TreeVersion> wholeOf = new IdentityHashMap<>();
    long version = assembler.accept(whole(1, rows)).orElseThrow().version();
    for (int attempt = 0; attempt < 3000; attempt++) {
      Map<String, Row> next = new HashMap<>(rows);
      for (int left = random.nextInt(4); left > 0; left--) {
        change(next);
      }
      Optional<TreeVersion> expected =
          new TreeAssembler(why -> {}).accept(whole(version + 1, next));
      Optional<TreeVersion> actual = assembler.accept(delta(version + 1, next));
      assertThat(actual.isPresent()).as("attempt " + attempt).isEqualTo(expected.isPresent());
      if (actual.isPresent()) {
        wholeOf.put(actual.get(), expected.get());
        rows = next;
        version++;
      }
    }
    assertThat(wholeOf).hasSizeGreaterThan(1000);
    assertThat(skipped.toString()).contains("has no row", "own ancestor", "both roots", "negative");
    assertThat(wholeOf.keySet()).anyMatch(tree -> tree.rows().deltasSinceLayout() > 10);
    wholeOf.forEach(this::assertSame);
  }

  private void assertSame(TreeVersion actual, TreeVersion expected) {
    // By name first, as the numbers lay the version out.
    for (int i = 0; i < 20; i++) {
      String u = name();
      String v = name();
      assertThat(actual.contains(u)).isEqualTo(expected.indexOf(u) >= 0);
      if (!u.equals(v) && expected.contains(u) && expected.contains(v)) {
        assertThat(actual.connectivity(u, v)).isEqualTo(expected.connectivity(u, v));
      }
    }
    assertThat(actual.heapBytes()).isEqualTo(expected.heapBytes());
    assertThat(rowsOf(actual)).isEqualTo(rowsOf(expected));
  }

  private static Map<String, Row> rowsOf(TreeVersion tree) {
    Map<String, Row> rows = new HashMap<>();
    for (String name : tree.names()) {
      int v = tree.indexOf(name);
      String parent = v == tree.tree().root() ? null : tree.names().get(tree.tree().parent(v));
      rows.put(name, new Row(name, parent, tree.tree().weight(v)));
    }
    return rows;
  }

  private void change(Map<String, Row> next) {
    String vertex = name();
    Row old = next.get(vertex);
    int dice = random.nextInt(40);
    if (dice < 6) {
      next.remove(vertex);
    } else if (dice == 6) {
      next.put(vertex, new Row(vertex, null, 0));
    } else if (dice < 15 && old != null && old.parent() != null) {
      next.put(vertex, new Row(vertex, old.parent(), random.nextInt(9) - 1));
    } else {
      next.put(vertex, new Row(vertex, name(), random.nextInt(9)));
    }
  }

  private String name() {
    return "v" + random.nextInt(NAMES);
  }

  private static TreeChunk whole(long version, Map<String, Row> rows) {
    List<Row> all = List.copyOf(rows.values());
    return new TreeChunk("g", version, Instant.EPOCH, Kind.FULL, null, 0, 1, sum(rows), null, all);
  }

  private TreeChunk delta(long version, Map<String, Row> next) {
    return new TreeChunk(
        "g",
        version,
        Instant.EPOCH,
        Kind.DELTA,
        version - 1,
        0,
        1,
        sum(next),
        rows.keySet().stream().filter(name -> !next.containsKey(name)).toList(),
        next.values().stream().filter(row -> !row.equals(rows.get(row.vertex()))).toList());
  }

  private static String sum(Map<String, Row> rows) {
    TreeChecksum checksum = new TreeChecksum();
    for (Row row : rows.values()) {
      byte[] parent = row.parent() == null ? null : row.parent().getBytes(UTF_8);
      checksum.add(row.vertex().getBytes(UTF_8), parent, row.weight());
    }
    return checksum.toString();
  }
}
