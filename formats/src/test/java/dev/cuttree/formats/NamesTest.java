package dev.cuttree.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cuttree.formats.internal.read.TinyGraph;
import dev.cuttree.formats.internal.value.NameTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Vertices are numbered by their first mention, however their names are stored. */
class NamesTest {
  /** With the characters whose bytes could pass for the marks between packed ones. */
  private static final String LETTERS = "ab\0\u007f\u00fe\u00ff\u6771\ud83d\ufffe\uffff";

  private final Random random = new Random(1);

  @Test
  void theTableAgreesWithAMap() {
    NameTable table = new NameTable();
    Map<String, Integer> vertices = new HashMap<>();
    List<String> names = new ArrayList<>();
    // So many that some of their 32-bit hashes are equal.
    for (int i = 0; i < 600_000; i++) {
      String name = i % 8 == 7 ? names.get(random.nextInt(names.size())) : anyName();
      if (vertices.putIfAbsent(name, names.size()) == null) {
        names.add(name);
      }
      if (table.intern(name) != vertices.get(name)) {
        throw new AssertionError("another vertex for " + name);
      }
    }
    assertThat(table.size()).isEqualTo(names.size());
    assertThat(names).noneMatch(name -> !table.name(table.find(name)).equals(name));
    assertThat(table.find("absent")).isEqualTo(NameTable.UNKNOWN);
    assertThatThrownBy(() -> table.name(names.size()))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void wordsOfAnyLengthComeBackAndCompareAsStrings() {
    List<String> words = new ArrayList<>(List.of("", "a".repeat(65_535), "b".repeat(200_000)));
    for (int i = 0; i < 100; i++) {
      words.add(word(random.nextInt(4)));
    }
    NameTable table = new NameTable();
    for (String a : words) {
      assertThat(table.name(table.intern(a))).isEqualTo(a);
      for (String b : words) {
        assertThat(Integer.signum(table.compare(table.intern(a), table.intern(b))))
            .isEqualTo(Integer.signum(a.compareTo(b)));
      }
    }
  }

  @Test
  void rowsOfNumbersAndOfWordsKeepTheirOrder() {
    StringBuilder text = new StringBuilder("source,target\n");
    Set<String> mentioned = new LinkedHashSet<>();
    for (int row = 0; row < 5_000; row++) {
      String u = (random.nextInt(300) == 0 ? "w" : "") + random.nextInt(100_000);
      String v = String.valueOf(random.nextInt(100_000));
      text.append(u).append(',').append(v).append('\n');
      mentioned.add(u);
      mentioned.add(v);
    }
    assertThat(Samples.names(Samples.read(text.toString(), new ReadOptions())))
        .isEqualTo(List.copyOf(mentioned));
  }

  @Test
  void theGraphOfTheWarmUpReads() {
    assertThat(TinyGraph.read().size()).isEqualTo(8);
  }

  private String anyName() {
    return switch (random.nextInt(5)) {
      case 0 -> String.valueOf(random.nextInt(1 << random.nextInt(25)));
      case 1, 2 -> String.valueOf(random.nextLong(1L << 59));
      default -> word(8);
    };
  }

  private String word(int length) {
    StringBuilder word = new StringBuilder();
    while (word.length() < length) {
      word.append(LETTERS.charAt(random.nextInt(LETTERS.length())));
    }
    return word.toString();
  }
}
