package dev.cuttree.formats.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.Dendrogram;
import dev.cuttree.formats.NamedTree;
import dev.cuttree.formats.Scale;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class DrawingTest {
  private static final List<String> NAMES = List.of("ann", "it's (a:b);", "<b>&\"\t");

  //  ann --0.3-- it's --0.1-- <b>
  private static final NamedTree SMALL =
      new NamedTree(
          CutTree.of(new int[] {-1, 0, 1}, new long[] {0, 3, 1}), NAMES::get, new Scale(1));

  private final StringWriter out = new StringWriter();

  private static NamedTree randomTree(int size, int levels) {
    Random random = new Random(size);
    int[] parent = IntStream.range(0, size).map(v -> v == 0 ? -1 : random.nextInt(v)).toArray();
    long[] weight = random.longs(size, 0, levels).toArray();
    return new NamedTree(CutTree.of(parent, weight), String::valueOf, Scale.WHOLE);
  }

  private List<String> textsOf(String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(out.toString())))
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @Test
  void jsonNestsTheCommunities() throws IOException {
    DendrogramJson.write(SMALL, out);
    assertThat(out)
        .hasToString(
            """
            {"connectivity":0.1,"size":3,"children":[{"connectivity":0.3,"size":2,"children":\
            [{"vertex":"ann"},{"vertex":"it's (a:b);"}]},{"vertex":"<b>&\\"\\t"}]}
            """);
  }

  @Test
  void newickQuotesItsPunctuation() throws IOException {
    DendrogramNewick.write(SMALL, out);
    assertThat(out).hasToString("((ann:0.1,'it''s (a:b);':0.1)0.3:0.2,'<b>&\"\t':0.3)0.1;\n");
  }

  @Test
  void svgKeepsNamesAsText() throws Exception {
    DendrogramSvg.write(SMALL, 10, out);
    assertThat(textsOf("text")).containsAll(NAMES).contains("0.1", "0.3");
  }

  @Test
  void aLargeSvgIsFoldedToItsRows() throws Exception {
    DendrogramSvg.write(randomTree(20_000, 30), 50, out);
    assertThat(textsOf("polygon")).hasSizeBetween(10, 50);
    assertThat(textsOf("text")).hasSizeLessThan(50 + 30 + 3);
  }

  @Test
  void aDeepDendrogramNeedsNoRecursion() throws IOException {
    int[] parent = new int[50_000];
    long[] weight = new long[parent.length];
    Arrays.setAll(parent, vertex -> vertex - 1);
    Arrays.setAll(weight, vertex -> vertex);
    NamedTree path = new NamedTree(CutTree.of(parent, weight), String::valueOf, Scale.WHOLE);
    DendrogramNewick.write(path, out);
    DendrogramJson.write(path, out);
    assertThat(out.toString()).startsWith("(".repeat(49_999)).endsWith("{\"vertex\":\"0\"}]}\n");
  }

  @Test
  void openingEveryFoldShowsEachVertexOnce() throws IOException {
    Dendrogram dendrogram = randomTree(2000, 12).tree().dendrogram();
    List<Integer> seen = new ArrayList<>();
    List<int[]> folds = new ArrayList<>(List.of(new int[] {dendrogram.root(), 0}));
    for (int i = 0; i < folds.size(); i++) {
      Folding folding = Folding.toRows(dendrogram, folds.get(i)[0], folds.get(i)[1], 9);
      folding.walk(
          new Folding.Visitor() {
            @Override
            public void enter(int node, int parent) {
              if (dendrogram.isLeaf(node)) {
                seen.add(node);
              } else if (folding.foldedBranches(node) > 0) {
                folds.add(new int[] {node, folding.firstFolded(node)});
              }
            }

            @Override
            public void leave(int node, int parent) {}
          });
    }
    assertThat(seen.stream().sorted()).isEqualTo(IntStream.range(0, 2000).boxed().toList());
  }

  @Test
  void thePlotHasADotForEachLevelIncludingZero() throws Exception {
    CutTree tree = CutTree.of(new int[] {-1, 0, 1}, new long[] {0, 25, 0});
    DistributionPlot.write(tree.distribution(), new Scale(1), out);
    assertThat(textsOf("circle"))
        .containsExactly("connectivity 0, pairs 2", "connectivity 2.5, pairs 1");
    assertThat(out.toString()).doesNotContain("NaN", "Infinity");
  }
}
