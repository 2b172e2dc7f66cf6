package dev.cuttree.formats;

import static dev.cuttree.formats.Samples.edges;
import static dev.cuttree.formats.Samples.events;
import static dev.cuttree.formats.Samples.names;
import static dev.cuttree.formats.Samples.read;
import static dev.cuttree.formats.Samples.sum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.Weights;
import dev.cuttree.formats.ReadOptions.Ties;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiesTest {
  @ParameterizedTest
  @CsvSource({
    "UNIT,EITHER",
    "UNIT,MUTUAL",
    "SUM,EITHER",
    "SUM,MUTUAL",
    "LATEST,EITHER",
    "LATEST,MUTUAL"
  })
  void eachDirectionIsAddedAndRemovedOnItsOwn(Weights weights, Ties ties) {
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      long[][] capacity = new long[6][6];
      List<String> rows = new ArrayList<>();
      for (int time = 0; time < 30; time++) {
        int u = random.nextInt(6);
        int v = random.nextInt(6);
        int weight = random.nextInt(4) == 0 ? 0 : random.nextInt(1, 9);
        rows.add(u + "," + v + "," + weight + "," + time + (weight == 0 ? ",remove" : ",add"));
        capacity[u][v] =
            weight == 0
                ? 0
                : weights == Weights.UNIT
                    ? 1
                    : weight + (weights == Weights.SUM ? capacity[u][v] : 0);
      }
      Collections.shuffle(rows, random);
      GraphFile file =
          read(
              "u,v,weight,time,op\n" + String.join("\n", rows),
              new ReadOptions().weights(weights).ties(ties));
      List<String> expected = new ArrayList<>();
      Set<String> vertices = new HashSet<>();
      for (int u = 0; u < 6; u++) {
        for (int v = u; v < 6; v++) {
          long both =
              ties == Ties.MUTUAL
                  ? Math.min(capacity[u][v], capacity[v][u])
                  : capacity[u][v] + capacity[v][u];
          if (both > 0) {
            vertices.addAll(List.of("" + u, "" + v));
          }
          if (both > 0 && u != v) {
            expected.add(u + "|" + v + "|" + (weights == Weights.UNIT ? 1 : both));
          }
        }
      }
      assertThat(edges(file)).isEqualTo(expected);
      assertThat(names(file)).containsExactlyInAnyOrderElementsOf(vertices);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 5\n",
        "% METIS\n2 1 1\n2 5\n1 5\n",
        "p edge 2 1\ne 1 2 5\n",
        "*Vertices 2\n*Edges\n1 2 5\n",
        "% sym\n1 2 5\n",
        "graph {1 -- 2 [weight=5]}",
        "graph [ node [id 1] node [id 2] edge [source 1 target 2 weight 5]]",
        "{\"edges\":[[1,2,5]],\"directed\":false}",
        "Source,Target,Type,Weight\n1,2,Undirected,5\n",
        "0 5 0\n5 0 0\n0 0 0\n",
        "<gexf><graph><node id='1'/><node id='2'/><edge source='1' target='2' weight='5'/></graph></gexf>"
      })
  void anUndirectedFormatGivesBothDirections(String text) {
    assertThat(edges(read(text, sum().ties(Ties.MUTUAL)))).containsExactly("1|2|5");
    assertThat(edges(read(text, sum().ties(Ties.EITHER)))).containsExactly("1|2|10");
  }

  @Test
  void aDeclaredVertexStaysWithoutAMutualTie() {
    assertThat(names(read("digraph {a -> b}", sum().ties(Ties.MUTUAL)))).containsExactly("a", "b");
    assertThat(names(read("1 2\n2 1\n2 3\n", sum().ties(Ties.MUTUAL)))).containsExactly("1", "2");
  }

  @Test
  void eventsKeepTheirDirection() {
    EdgeEvent back = new EdgeEvent("b", "a", 1, 9000, false);
    assertThat(events("b a 9", sum().ties(Ties.MUTUAL))).containsExactly(back);
    assertThat(events("u,v,time,type\nb,a,9,Undirected", sum().ties(Ties.MUTUAL)))
        .containsExactly(back, new EdgeEvent("a", "b", 1, 9000, false));
  }
}
