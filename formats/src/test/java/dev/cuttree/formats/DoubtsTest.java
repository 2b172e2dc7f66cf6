package dev.cuttree.formats;

import static dev.cuttree.formats.Samples.edges;
import static dev.cuttree.formats.Samples.read;
import static dev.cuttree.formats.Samples.sum;
import static dev.cuttree.formats.Samples.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A doubt names its line, its cause and an option, and that option gives the right graph. */
class DoubtsTest {
  private static Arguments doubt(
      String text, int line, String named, UnaryOperator<ReadOptions> option, String edges) {
    return arguments(text, line, named, option, edges);
  }

  static Stream<Arguments> doubts() {
    return Stream.of(
        doubt(
            "u,v\na,b\nb,NULL\n", 3, "--missing NULL", it -> it.missing(List.of("NULL")), "a|b|1"),
        doubt(
            "u,v\na,b;c\nb,c\n",
            2,
            "--split-cells ';'",
            it -> it.splitCells(";"),
            "a|b|1 a|c|1 b|c|1"),
        doubt(
            "u,v\nx,100000\n1e+05,y\n",
            3,
            "--numeric-ids",
            it -> it.numericIds(true),
            "100000|x|1 100000|y|1"),
        doubt("u,v\n1.5E+17,7\n", 2, "rounded", it -> it.numericIds(false), "1.5E+17|7|1"),
        doubt(
            "ann bo\n#cy ann\n",
            2,
            "--no-comments",
            it -> it.comments(false),
            "#cy|ann|1 ann|bo|1"),
        doubt("u,v,calls\na,b,4\n", 1, "weight=calls", it -> it.columns("weight=calls"), "a|b|4"),
        doubt("u,v,calls\na,b,4\n", 1, "weight=-", it -> it.columns("weight=-"), "a|b|1"),
        doubt(
            "graph {\na -- b [label=4]}",
            2,
            "weight=label",
            it -> it.columns("weight=label"),
            "a|b|4"),
        doubt(
            "5 4\n1 2\n2 3\n3 4\n4 5\n",
            1,
            "--skip-lines 1",
            it -> it.skipLines(1),
            "1|2|1 2|3|1 3|4|1 4|5|1"),
        doubt(
            "1 0 1\n0 1 1\n1 0 0\n0 0 1\n",
            1,
            "--format-in matrix",
            it -> it.format(Format.MATRIX),
            "L1|R1|1 L1|R3|1 L2|R2|1 L2|R3|1 L3|R1|1 L4|R3|1"),
        doubt(
            "1 2 3 4\n2 3 4\n3 4\n",
            1,
            "--format-in adjlist",
            it -> it.format(Format.ADJLIST),
            "1|2|1 1|3|1 1|4|1 2|3|1 2|4|1 3|4|1"),
        doubt(
            "1 2 3 4 5\n6 7 8 9 0\n",
            1,
            "--format-in transposed",
            it -> it.format(Format.TRANSPOSED),
            "0|5|1 1|6|1 2|7|1 3|8|1 4|9|1"),
        doubt(
            "src_mac,dst_mac,src_host,dst_host\na,b,c,d\n",
            1,
            "u=NAME",
            it -> it.columns("u=src_host,v=dst_host"),
            "c|d|1"),
        doubt(
            "u,v,action\na,b,like\nb,c,unfollow\n",
            2,
            "op=-",
            it -> it.columns("op=-"),
            "a|b|1 b|c|1"));
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void theNamedOptionSettlesADoubt(
      String text, int line, String named, UnaryOperator<ReadOptions> option, String edges) {
    assertThat(warnings(text, sum()))
        .singleElement()
        .asString()
        .startsWith("warning: in, line " + line + ": ")
        .contains(named);
    assertThat(warnings(text, option.apply(sum()))).isEmpty();
    assertThat(String.join(" ", edges(read(text, option.apply(sum()))))).isEqualTo(edges);
  }

  @Test
  void aCallerThatTakesNoWarningsFindsThemInTheSummary() {
    assertThat(Samples.summary(read("a,b\nb,NULL\n", sum()))).contains("warning at line 2: 'NULL'");
  }

  @Test
  void namesWithSpacesAreADoubt() {
    assertThat(warnings("New York Boston\nBoston New York\nBoston Salem\n", new ReadOptions()))
        .singleElement()
        .asString()
        .contains("spaces", "--delimiter");
  }

  @Test
  void aDoubtFarDownALongFileIsStillRaised() {
    String rows = "1,2\n".repeat(30_000);
    assertThat(warnings(rows + "2.0,3\n", sum())).singleElement().asString().contains("line 30001");
    assertThat(warnings("2,30000\n" + rows, sum())).singleElement().asString().contains("counts");
  }

  static Stream<Arguments> lateRows() {
    UnaryOperator<ReadOptions> twoColumns = it -> it.columns("u,v");
    UnaryOperator<ReadOptions> lists = it -> it.format(Format.ADJLIST);
    UnaryOperator<ReadOptions> missing = it -> it.missing(List.of("source", "NULL"));
    return Stream.of(
        arguments("1 2", "New York 5", "--columns u,v", twoColumns),
        arguments("ann bo", "Mary Ann bo", "--columns u,v", twoColumns),
        arguments("ann bo 2", "Mary Ann bo 2", "--columns u,v", twoColumns),
        arguments("1 2", "1 2 3 4 5", "--format-in adjlist", lists),
        arguments("1,2", "source,target", "--missing source", missing),
        arguments("ann,bo", "ann,NULL", "--missing NULL", missing));
  }

  @ParameterizedTest
  @MethodSource("lateRows")
  void aRowUnlikeTheFirstOnesIsADoubt(
      String usual, String late, String named, UnaryOperator<ReadOptions> option) {
    String text = (usual + "\n").repeat(300) + late + "\n" + late + "\n";
    assertThat(warnings(text, new ReadOptions()))
        .singleElement()
        .asString()
        .contains("line 301: ", named);
    assertThat(warnings(text, option.apply(new ReadOptions()))).isEmpty();
  }

  @Test
  void neighboursInOneCellThatHaveNoRowsOfTheirOwnAreADoubt() {
    String text = "a\tx,y\nb\ty\n";
    assertThat(warnings(text, sum().format(Format.ADJLIST)))
        .singleElement()
        .asString()
        .contains("line 1: ", "--split-cells ','");
    assertThat(edges(read(text, sum().format(Format.ADJLIST).splitCells(","))))
        .containsExactly("a|x|1", "a|y|1", "b|y|1");
  }

  @Test
  void aLateWeightOrTimeIsNoDoubtAndHidesNone() {
    String text = "1 2\n".repeat(300) + "2 3 7\n3 4 1 1706704200\n4 5 # new\n";
    assertThat(warnings(text, sum())).isEmpty();
    assertThat(edges(text)).containsExactly("1|2|300", "2|3|7", "3|4|1", "4|5|1");
    assertThat(warnings(text + "New York 5\n", sum())).singleElement().asString().contains("304");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\tb,c\nb\tc\n", "a -> b, c\nb -> c\n", "a,b;c\nb,c\n"})
  void anAdjacencyListMayHaveTheNeighboursInOneCell(String text) {
    assertThat(edges(read(text, sum().format(Format.ADJLIST))))
        .containsExactly("a|b|1", "a|c|1", "b|c|1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to\nZA,NA\nNA,AO\n",
        "u,v\n\"Lee, Ann\",\"Ek, Bo\"\n\"Ek, Bo\",\"Ek, Ann\"\n",
        "1 2 3\n2 3 1\n3 1 1\n",
        "0,1\n1,2\n",
        "a b likes\nb c knows\n",
        "#nodes #edges\n1 2\n",
        "1 2\n#2 3\n2 4\n",
        "ann tea 5\nbo tea 3\nann jam 1\n",
        "1 tea 5\n2 tea 1\n1 jam 2\n",
        "u,v\n1.1,1.10\n",
        "u,v,year\na,b,2020\n",
        "u,v,type\na,b,-\nb,c,+\n",
        "user1 item1\nuser2 item2\n",
        "a b -- friends\nb c -- foes\n",
        "start a\na end\nstart end\n",
        "a - x,b - y\nb - y,c - z\n"
      })
  void anOrdinaryListGivesAnEdgeARowAndNoWarning(String text) {
    assertThat(warnings(text, new ReadOptions())).isEmpty();
    long rows = text.lines().filter(line -> !line.matches("#.*|u,v.*|from,to")).count();
    assertThat(edges(read(text, new ReadOptions()))).hasSize((int) rows);
  }
}
