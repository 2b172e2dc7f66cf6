package dev.cuttree.formats;

import static dev.cuttree.formats.Samples.edges;
import static dev.cuttree.formats.Samples.events;
import static dev.cuttree.formats.Samples.names;
import static dev.cuttree.formats.Samples.read;
import static dev.cuttree.formats.Samples.sum;
import static dev.cuttree.formats.Samples.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each sample is a path ann - bo - cy as some tool exports it, with the weights 5 and 7 or none.
 */
class ExportsTest {
  static Stream<String> weighted() {
    return Stream.of(
        "{\"links\":[{\"source\":\"ann\",\"target\":\"bo\",\"weight\":5},{\"source\":\"bo\",\"target\":\"cy\",\"weight\":7}],\"nodes\":[{\"id\":\"ann\"},{\"id\":\"bo\"},{\"id\":\"cy\"}]}",
        "{\"nodes\":[{\"name\":\"ann\"},{\"name\":\"bo\"},{\"name\":\"cy\"}],\"links\":[{\"source\":0,\"target\":1,\"value\":5},{\"source\":1,\"target\":2,\"value\":7}]}",
        "{\"elements\":{\"nodes\":[{\"data\":{\"id\":\"1\",\"name\":\"ann\"}},{\"data\":{\"id\":\"2\",\"name\":\"bo\"}},{\"data\":{\"id\":\"3\",\"name\":\"cy\"}}],\n\"edges\":[{\"data\":{\"source\":\"1\",\"target\":\"2\",\"weight\":5}},{\"data\":{\"source\":\"2\",\"target\":\"3\",\"weight\":7}}]}}",
        "[{\"data\":{\"id\":\"ann\"}},{\"data\":{\"id\":\"e\",\"source\":\"ann\",\"target\":\"bo\",\"weight\":5}},{\"data\":{\"source\":\"bo\",\"target\":\"cy\",\"weight\":7}}]",
        "{\"graph\":{\"nodes\":{\"ann\":{},\"bo\":{},\"cy\":{}},\"edges\":[{\"source\":\"ann\",\"target\":\"bo\",\"metadata\":{\"weight\":5}},{\"source\":\"bo\",\"target\":\"cy\",\"metadata\":{\"weight\":7}}]}}",
        "{\"count\":2,\"follows\":[{\"from\":\"ann\",\"to\":\"bo\",\"w\":5},{\"from\":\"bo\",\"to\":\"cy\",\"w\":7}]}",
        "{\"src\":[\"ann\",\"bo\"],\"dst\":[\"bo\",\"cy\"],\"weight\":[5,7]}",
        "[[\"ann\",\"bo\",5],[\"bo\",\"cy\",7]]",
        "[\"ann\",\"bo\",{\"weight\":5}]\n[\"bo\",\"cy\",{\"weight\":7}]\n",
        "{\"follower\":{\"id\":\"ann\"},\"followee\":{\"id\":\"bo\"},\"weight\":5}\n{\"followee\":{\"id\":\"cy\"},\"follower\":{\"id\":\"bo\"},\"weight\":7}\n{\"follower\":{\"id\":\"cy\"},\"followee\":null}\n",
        "{\"type\":\"node\",\"id\":\"0\",\"properties\":{\"name\":\"ann\"}}\n{\"type\":\"node\",\"id\":\"1\",\"properties\":{\"name\":\"bo\"}}\n{\"type\":\"node\",\"id\":\"2\",\"properties\":{\"name\":\"cy\"}}\n{\"type\":\"relationship\",\"id\":\"0\",\"start\":{\"id\":\"0\"},\"end\":{\"id\":\"1\"},\"properties\":{\"weight\":5}}\n{\"type\":\"relationship\",\"id\":\"1\",\"start\":{\"id\":\"1\"},\"end\":{\"id\":\"2\"},\"properties\":{\"weight\":7}}\n",
        "[('ann', 'bo', {'weight': 5}), ('bo', 'cy', {'weight': 7})]",
        "('ann', 'bo', 5)\n('bo', 'cy', 7)\n",
        "/* c */ strict graph \"g\" {\n// c\nrankdir=LR; edge [weight=5]\nann:n--bo; bo -- ann\nsubgraph x { bo -- \"c\" + \"y\" [color=red, weight=\"7\"] }\n}",
        "digraph\n{\n0 [label=\"ann\"]; 1 [label=<bo>]; 2 [label=cy]\n0->1 [weight=5] 1->{2} [weight=7]}",
        "<gexf><graph><attributes class='edge'><attribute id='0' title='Weight'/></attributes><nodes><node id='0' label='ann'/><node id='1' label='bo'/><node id='2' label='cy'/></nodes>\n<edges><edge source='0' target='1' weight='5'/><edge source='1' target='2'><attvalues><attvalue for='0' value='7'/></attvalues></edge></edges></graph></gexf>",
        "A title, with a comma\n*Vertices 3\n1 ann\n2 bo\n3 cy\n*Notes\nsome text\n*Edges :1 \"likes\"\n1 2 5\n*Arcs\n2: 2 3 7\n*Partition p\n*Vertices 3\n1\n1\n2\n",
        "dl n=3 format=edgelist1\nlabels:\nann,bo,cy\ndata:\n1 2 5\n2 3 7\n",
        "DL N = 3\nLABELS EMBEDDED\nDATA:\nann bo cy\nann 0 5 0\nbo 5 0\n7\ncy 0 7 0\n",
        "1 ann\n2 bo\n3 cy\n#\n1 2 5\n2 3 7\n",
        "nodedef>name VARCHAR,label VARCHAR\nann,'Lee, Ann'\nedgedef>node1 VARCHAR,node2 VARCHAR,weight DOUBLE\nann,bo,5\nbo,cy,7\n",
        "+------+------+---+\n| who  | whom | w |\n+------+------+---+\n| ann  | bo   | 5 |\n| bo   | cy   | 7 |\n| cy   | NULL | 1 |\n+------+------+---+\n3 rows in set (0.00 sec)\n",
        "Ties\n\n| From | To | Weight |\n|:-|:-:|-:|\n| ann | bo | 5 |\n| bo | cy | 7 |\n\nThe end.\n",
        "src   dst   weight\n----- ----- ------\nann   bo         5\nbo    cy         7\n\n(2 rows affected)\n",
        "┌─────────┬─────────┬───────┐\n│ u       │ v       │ w     │\n│ varchar │ varchar │ int32 │\n├─────────┼─────────┼───────┤\n│ ann     │ bo      │     5 │\n│ bo      │ cy      │     7 │\n└─────────┴─────────┴───────┘\n",
        "   ┌─src─┬─dst─┬─w─┐\n1. │ ann │ bo  │ 5 │\n2. │ bo  │ cy  │ 7 │\n   └─────┴─────┴───┘\n",
        "ann;bo;{'tags': ['a', 'b'], 'weight': np.float64(5.0)}\nbo;cy;{'weight': array([7]), 'note': 'x: y'}\n",
        ",ann,bo,cy\nann,0,5,0\nbo,5.0,0,7\ncy,0,7e0,0\n",
        "\"ann\" \"bo\" \"cy\"\n\"ann\" 0 5 0\n\"bo\" 0 0 7\n\"cy\" 0 0 0\n",
        "\"from\" \"to\" \"n\"\n\"1\" \"ann\" \"bo\" 5\n\"2\" \"bo\" \"cy\" 7\n",
        "V1,V2,V3\nann,bo,5\nbo,cy,7\n",
        "0\t1\t2\nann\tbo\t5\nbo\tcy\t7\n",
        "2024-03-01 10:00:00 ann bo 5\n2024-03-01 11:00:00 bo cy 7\n",
        "ann bo 1709294400 5\nbo cy 1709294500 7\n",
        "ann -> bo: 5\ncy <- bo: 7\n",
        "ann,likes,bo,5\nbo,likes,cy,7\n",
        "3 2\nann bo 5\nbo cy 7\n",
        "#x\n# GMT Fri\n#\nann 1\nbo {'weight': 5}\nbo 1\ncy {'weight': 7}\ncy 0\n",
        "u,v,weight,event_type\nann,bo,5,FOLLOW\nann,cy,1,FOLLOW\nbo,cy,7,FOLLOW\nann,cy,,UNFOLLOW\n",
        "+ ann bo 5\n+ ann cy 1\n+ bo cy 7\n- ann cy\n",
        "u,v,w,is_deleted\nann,bo,5,0\nann,cy,1,1\nbo,cy,7,0\n");
  }

  static Stream<String> unweighted() {
    return Stream.of(
        "ann bo\nbo ann cy\ncy bo\n",
        "ann: bo\nbo: cy\ncy:\n",
        "{\"ann\":[\"bo\"],\"bo\":[\"cy\"]}",
        "from,ann,bo,bo\nto,bo,cy,ann\n",
        "ann\tpp\tbo\nbo\tpp\tann\tcy\n",
        "graph{ann--bo--cy}",
        "ann bo\nann \nbo cy\n",
        "id,user,in_reply_to_user,text\n1,ann,bo,hi\n2,bo,,yo\n3,cy,bo,hi\n",
        "# id\tfrom_user\tto_user\n1\tann\tbo\n2\tbo\tcy\n",
        "ann-[:KNOWS]->bo\nbo-[:KNOWS]->cy\n",
        "u,v,what\nann,bo,add\nann,cy,add\nbo,cy,add\nann,cy,remove\n",
        "u,v\nbo,\"['ann', 'cy']\"\n",
        "ann,bo\nbo,cy\ncy,\\N\ncy,\n",
        "<graphml><graph><node id='0'><data key='d'><NodeLabel>ann<LabelModel/></NodeLabel><NodeLabel>note</NodeLabel></data></node><node id='1'><data key='d'><Label><Label.Text>bo</Label.Text></Label></data></node><node id='2'><data key='d'><Label Text='cy'/></data></node><edge source='0' target='1'/><edge source='1' target='2'/></graph></graphml>");
  }

  @ParameterizedTest
  @MethodSource("weighted")
  void aWeightedExportIsReadWithNoOptionAndNoWarning(String text) {
    for (String spelling : List.of(text, "\ufeff" + text.replace("\n", "\r\n"))) {
      assertThat(edges(spelling)).containsExactly("ann|bo|5", "bo|cy|7");
      assertThat(warnings(spelling, sum())).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("unweighted")
  void anUnweightedExportIsReadWithNoOptionAndNoWarning(String text) {
    GraphFile file = read(text, new ReadOptions());
    assertThat(edges(file)).containsExactly("ann|bo|1", "bo|cy|1");
    assertThat(names(file)).hasSize(3);
    assertThat(warnings(text, new ReadOptions())).isEmpty();
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("[[\"a\",\"b\"],\n[\"b\",", "line 2", "truncated"),
        arguments("{\"edges\":[[1,2]]}\n{\"edges\":[[2,3]]}", "line 1", "source and a target"),
        arguments("{\"edges\":[[1,2]],\n\"links\":[[2,3]]}", "line 2", "only one graph"),
        arguments("{\"a\":".repeat(5000), "line 1", "more than 100 deep"),
        arguments("[".repeat(5000), "line 1", "more than 100 deep"),
        arguments("graph {" + "{".repeat(5000), "line 1", "more than 100 deep"),
        arguments("<gexf>" + "<a>".repeat(5000), "line 1", "more than 1000 deep"),
        arguments("graph {\na -- b\n", "line 2", "truncated"),
        arguments("<!DOCTYPE gexf [<!ENTITY e 'x'>]><gexf>&e;</gexf>", "line 1", "not declared"),
        arguments("dl nr=2, nc=3\ndata:\n1 0 1\n0 1 0\n", "line 2", "UCINET"),
        arguments(
            "+--+--+\n|u |v |\n+--+--+\n|a |b |\n+--+--+\nonly showing top 1 row\n",
            "line 6",
            "shortened"),
        arguments(
            "| u | v |\n|---|---|\n| a | b |\n\ntext\n\n| x | y |\n|---|---|\n",
            "line 7",
            "second table"),
        arguments(",a,b,c,sum\na,0,1,1,2\nb,1,0,0,1\nc,1,0,0,1\n", "line 1", "totals"),
        arguments("Ann Lee Bo Ek {}\n", "line 1", "spaces"),
        arguments("u,v\na,\nb,\n", "line 2", "--columns"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultNamesItsLineAndCause(String text, String line, String cause) {
    assertThatThrownBy(() -> read(text, sum()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("in, " + line + ":", cause);
  }

  @Test
  void aFieldThatOnlyLateRecordsHaveIsNotLost() {
    String early = "{\"u\":1,\"v\":2}\n".repeat(2000);
    assertThat(edges(early + "{\"u\":2,\"v\":3,\"weight\":9}\n"))
        .containsExactly("1|2|2000", "2|3|9");
    String removal = early + "{\"u\":1,\"v\":2,\"op\":\"d\"}\n";
    assertThat(warnings(removal, sum())).singleElement().asString().contains("line 2001", "op=op");
    assertThat(edges(read(removal, sum().columns("op=op")))).isEmpty();
  }

  @Test
  void aDynamicGexfReplaysItsStartsAndEnds() {
    String gexf =
        "<gexf><graph><node id='a'/><node id='b'/><edge source='a' target='b' start='1' end='2'/></graph></gexf>";
    assertThat(events(gexf, sum()))
        .containsExactly(
            new EdgeEvent("a", "b", 1, 1000, false), new EdgeEvent("a", "b", 1, 2000, true));
    assertThat(edges(gexf)).containsExactly("a|b|1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b 2024-03-01 13:00:00 CET",
        "a b [01/Mar/2024:13:00:00 +0100]",
        "a b 20240301120000",
        "a b 2024030112",
        "a b Fri Mar 1 12:00:00 2024",
        "2024-03-01 12:00:00 UTC a b",
        "a b 1709294400 3",
        "a b {'time': datetime.datetime(2024, 3, 1, 12, 0)}",
        "u,v,sent_ms\na,b,1709294400000",
        "u,v,call_date,call_time\na,b,2024-03-01,12:00",
        "u,v,joined\na,b,2024-03-01T12:00Z",
        "{\"u\":\"a\",\"v\":\"b\",\"createdAt\":\"2024-03-01T12:00:00Z\"}"
      })
  void theTimeIsFoundWhereverItStands(String text) {
    assertThat(events(text, new ReadOptions()))
        .containsExactly(new EdgeEvent("a", "b", 1, 1_709_294_400_000L, false));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// a graph\n{\"links\": [{\"source\": \"a\", \"target\": \"b\"}]}",
        "/* a\n graph */ [[\"a\", \"b\"]]",
        "```json\n{\n\"edges\": [[\"a\", \"b\"]]\n}\n```\n",
        "```\r\n{\"from\": \"a\", \"to\": \"b\"}\r\n```"
      })
  void jsonMayStandUnderACommentOrInAFence(String text) {
    assertThat(edges(text)).containsExactly("a|b|1");
  }
}
