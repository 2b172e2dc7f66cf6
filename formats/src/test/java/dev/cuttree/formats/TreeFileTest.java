package dev.cuttree.formats;

import static dev.cuttree.formats.Samples.names;
import static dev.cuttree.formats.Samples.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cuttree.engine.CutTree;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeFileTest {
  @Test
  void anyNameSurvivesSavingAndLoading() throws IOException {
    List<String> names =
        List.of(
            "a\tb",
            "\ufeffmark",
            "\"quoted\"",
            "5\" disk",
            "l\nf",
            "c\rr",
            "cr\r\n\nlf",
            " padded ",
            "no-break\u00a0",
            "#tag",
            "007");
    int[] parent = new int[names.size()];
    long[] weight = new long[names.size()];
    Arrays.setAll(parent, vertex -> vertex - 1);
    Arrays.setAll(weight, vertex -> 15L * vertex);
    StringBuilder saved = new StringBuilder();
    TreeFile.write(new NamedTree(CutTree.of(parent, weight), names::get, new Scale(1)), saved);

    TreeFile loaded = TreeFile.read(source(saved.toString()));
    for (int vertex = 1; vertex < names.size(); vertex++) {
      int found = loaded.names().find(names.get(vertex));
      assertThat(loaded.names().name(loaded.tree().parent(found))).isEqualTo(names.get(vertex - 1));
      assertThat(loaded.tree().weight(found)).isEqualTo(15L * vertex);
    }
    assertThat(loaded.scale()).isEqualTo(new Scale(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a b 1", "a\tb\t1\nb\ta\t1", "a\tb\t1\nc\td\t1", "a\tb\t1\na\tc\t1", "a\tb\t-1"})
  void whatIsNotOneTreeIsRefused(String text) {
    assertThatThrownBy(() -> InputException.from(() -> TreeFile.read(source(text))))
        .isInstanceOf(InputException.class);
  }

  @Test
  void anEmptyFileIsTheEmptyTree() {
    assertThat(TreeFile.read(source("")).tree().vertexCount()).isZero();
  }
}
