package dev.cuttree.formats;

import static dev.cuttree.formats.Samples.edges;
import static dev.cuttree.formats.Samples.names;
import static dev.cuttree.formats.Samples.read;
import static dev.cuttree.formats.Samples.source;
import static dev.cuttree.formats.Samples.sum;
import static dev.cuttree.formats.Samples.summary;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.cuttree.formats.internal.value.ReadException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sample is a path 1 - 2 - 3 with weights 5 and 7, and a vertex 4 on its own. */
class GraphFormatsTest {
  static final List<String> SAMPLES =
      List.of(
          "%%MatrixMarket matrix coordinate real symmetric\n% note\n4 4 2\n2 1 5.0\n3 2 7e0\n",
          "%%MatrixMarket matrix array integer symmetric\n4 4\n0\n5\n0\n0\n0\n7\n0\n0\n0\n0\n",
          "% METIS\n4 2 1\n2 5\n1 5 3 7\n2 7\n\n",
          "4 2 011 2\n9 9 2 5\n9 9 1 5 3 7\n9 9 2 7\n9 9\n",
          "c DIMACS\np max 4 2\nn 1 s\na 1 2 5\na 2 3 7\n",
          "p min 4 2\na 1 2 0 5 99\na 2 3 0 7 99\n",
          "*Network x\n*Vertices 4\n*Arcs\n1 2 5 c Red\n*Edges\n2 3 7\n",
          "*Vertices 4\n1 \"1\" 0.1 0.2\n*Matrix\n0 5 0 0\n0 0 7 0\n0 0 0 0\n0 0 0 0\n",
          "Creator \"x\" graph [ node [id 1] node [id 2 graphics [id 9]] node [id 3] node [id 4]\n"
              + "# note\nedge [source 1 target 2 weight 5] edge [source 2 target 3 value 7.0]]",
          "<?xml version='1.0'?><graphml><key id='w' for='edge' attr.name='Weight'>"
              + "<default>5</default></key><graph><edge source='1' target='2'/><node id='1'/>"
              + "<node id='2'/><node id='3'/><node id='4'/>"
              + "<edge source='2' target='3'><data key='w'>7</data></edge></graph></graphml>");

  static List<String> samples() {
    return SAMPLES;
  }

  @ParameterizedTest
  @MethodSource("samples")
  void eachFormatIsDetectedAndRead(String text) {
    for (String spelling : List.of(text, "\ufeff" + text.replace("\n", "\r\n"))) {
      GraphFile file = read(spelling, sum());
      assertThat(edges(file)).containsExactly("1|2|5", "2|3|7");
      assertThat(names(file)).containsExactly("1", "2", "3", "4");
    }
  }

  @Test
  void aLargeFileIsReadAcrossBuffers() {
    StringBuilder text = new StringBuilder("p sp 50001 50000\n");
    for (int vertex = 1; vertex <= 50_000; vertex++) {
      text.append("a ").append(vertex).append(' ').append(vertex + 1).append(" 12345\n");
    }
    assertThat(read(text.toString(), new ReadOptions()).toGraph().edgeCount()).isEqualTo(50_000);
  }

  @Test
  void labelsNameTheVerticesOnlyIfEachHasItsOwn() {
    String gml = "graph [ node [id 1 label \"Jos&#233; &amp; co\"] node [id 2 label \"bo\"] ]";
    assertThat(names(read(gml, sum()))).containsExactly("José & co", "bo");
    assertThat(names(read(gml, sum().ids(true)))).containsExactly("1", "2");
    GraphFile twins = read("*Vertices 2\n1 \"bo\"\n2 \"bo\"\n*Edgeslist\n1 2\n", sum());
    assertThat(edges(twins)).containsExactly("1|2|1");
    assertThat(summary(twins)).contains("named by id");
  }

  @Test
  void aMatrixThatIsNotSquareIsBipartite() {
    assertThat(edges("%%MatrixMarket matrix coordinate pattern general\n1 2 2\n1 1\n1 2\n"))
        .containsExactly("L1|R1|1", "L1|R2|1");
  }

  @Test
  void formatInOverridesDetection() {
    String triangle = "3 3\n2 3\n1 3\n1 2\n";
    assertThatThrownBy(() -> read(triangle, sum()))
        .hasMessageContaining("--format-in metis or edges");
    assertThat(summary(read(triangle, sum().format(Format.METIS))))
        .contains("METIS")
        .doesNotContain("loop");
    assertThat(summary(read(triangle, sum().format(Format.EDGES)))).contains("1 self-loop");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n", 3, "truncated"),
        arguments("%%MatrixMarket matrix coordinate pattern general\n3 3 1\n1 4\n", 3, "1 to 3"),
        arguments("%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 -1\n", 3, "negative"),
        arguments("6 5\n2 3 4 5 6\n1\n1\n", 4, "both ends"),
        arguments("p edge 3 2\ne 1 2\n", 2, "truncated"),
        arguments("p edge 499999999 0\n", 1, "JAVA_OPTS"),
        arguments("*Vertices 2\n*Edges\n1 x\n", 3, "'x'"),
        arguments("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]", 3, "no node's id"),
        arguments("graph [\nnode [ id 1 ]\n", 2, "truncated"),
        arguments("<graphml>\n<graph>\n<node id='a'>", 3, "truncated"),
        arguments("<html><body>404</body></html>", 1, "not GraphML"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultNamesItsLineAndCause(String text, int line, String cause) {
    assertThatThrownBy(() -> read(text, sum()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("in, line " + line + ":", cause);
  }

  @Test
  void xmlLoadsNothingFromOutside(@TempDir Path folder) throws IOException {
    Path outside = Files.writeString(folder.resolve("outside"), "leaked");
    String graph =
        "<graphml><graph><node id='a'><data key='name'>%s</data></node></graph></graphml>";
    String entity = "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]>";
    assertThatThrownBy(() -> read(entity + graph.formatted("&e;"), sum()))
        .isInstanceOf(InputException.class)
        .hasMessageNotContaining("leaked");
    // Were this DTD loaded, its content would be a syntax error.
    String dtd = "<!DOCTYPE graphml SYSTEM '" + outside.toUri() + "'>";
    assertThat(names(read(dtd + graph.formatted("ann"), sum()))).containsExactly("ann");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a,b\nc,\"", "p edge 2 1\ne ", "graph [ label \"", "<graphml a='"})
  void anEndlessLineIsRefused(String start) {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '1';
          }
        };
    InputStream bytes =
        new SequenceInputStream(new ByteArrayInputStream(start.getBytes(UTF_8)), endless);
    assertThatThrownBy(() -> GraphFile.read(source("in", bytes), sum()))
        .isInstanceOf(ReadException.class)
        .hasMessageContaining("limit of 1048576 characters");
  }

  @Test
  void aBinaryFileIsRefused() {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> read(noise, sum())).hasMessageContaining("binary");
  }

  @Test
  void damagedSamplesAreReadOrRefusedButNeverCrash() {
    Random random = new Random(7);
    List<String> seeds = ReaderFuzzer.seeds();
    int refused = 0;
    for (int round = 0; round < 1500; round++) {
      byte[] bytes = seeds.get(round % seeds.size()).getBytes(UTF_8);
      for (int change = random.nextInt(3); change >= 0; change--) {
        bytes[random.nextInt(bytes.length)] = bytes[random.nextInt(bytes.length)];
      }
      refused += ReaderFuzzer.isRefused(bytes, random.nextInt()) ? 1 : 0;
    }
    assertThat(refused).isBetween(100, 1400);
  }
}
