package dev.cuttree.job.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.job.Edges;
import dev.cuttree.job.Rig;
import dev.cuttree.job.Schemas;
import dev.cuttree.job.internal.event.Batch;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.Origin;
import dev.cuttree.job.internal.event.WatchCommand;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.kafka.Reject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordDecoderTest {
  private static final long STAMP = 5000;

  private final List<String> events = new ArrayList<>();
  private final List<Reject> rejects = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private String weights = "sum";

  @Test
  void readsEveryFormOfAnEdgeWhereverTheOtherFieldsStand() {
    decode(
        "\uFEFF{'edges':[[7,'007'],['é','😀',3.0],{'v':'b','u':'a','time':'1970-01-01T00:00:01Z',"
            + "'note':{'u':[1]},'weight':null},{'weight':'heavy','u':'a','v':'b','op':'remove'}],"
            + "'unknown':[{}],'time':2000.7,'graph':12}");
    assertThat(rejects).isEmpty();
    assertThat(events)
        .containsExactly(
            "12 {'u':'7','v':'007','weight':1,'time':2000}",
            "12 {'u':'é','v':'😀','weight':3,'time':2000}",
            "12 {'u':'a','v':'b','weight':1,'time':1000}",
            "12 {'u':'a','v':'b','op':'remove','time':2000}");
  }

  @Test
  void theGraphAndTheTimeDefaultToTheRecords() {
    decode("key".getBytes(UTF_8), bytes("{'edges':[[1,2]]}"));
    decode("{'graph':null,'edges':[[1,2]]}");
    assertThat(events)
        .containsExactly(
            "key {'u':'1','v':'2','weight':1,'time':5000}",
            "default {'u':'1','v':'2','weight':1,'time':5000}");
  }

  @Test
  void unitWeightsAreNotEvenLookedAt() {
    weights = "unit";
    decode("{'edges':[[1,2,-0.5],[1,2,{'a':[]}],{'u':1,'v':2,'weight':'x'}]}");
    assertThat(rejects).isEmpty();
    assertThat(events).hasSize(3).allMatch(event -> event.contains("'weight':1,"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'u':'a','v':'b'}",
        "['a','b']",
        "{'edges':[{'u':'a','v':'b','method':'DELETE','action':'leave_review','type':'drop_off','drop_time':5}]}",
        "{'op':'add','status':'deleted','removed':1,'edges':[['a','b']]}",
        "{'source':'a','target':'b','type':'friend'}",
        "{'edges':[{'source':'a','target':'b'}]}",
        "{'edges':[{'u':'a','v':'b','action':'like','source':'web','timestamp':7}]}",
        "{'source':'crawler','op':'import','removed':[],'edges':[['a','b']]}",
        "{'op':'remove','edges':[{'u':'a','v':'b','op':'add'}]}",
        "{'edges':[{'u':'a','v':'b','deleted':false,'deleted_at':null,'type':'d'}]}"
      })
  void ordinaryRecordsAddAnEdge(String record) {
    decode(record);
    assertThat(rejects).isEmpty();
    assertThat(events).containsExactly("default {'u':'a','v':'b','weight':1,'time':5000}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'op':'remove','edges':[['a','b']]}",
        "{'edges':[['a','b',3]],'action':'DELETE'}",
        "{'edges':[{'source':'a','target':'b'}],'op':'d'}",
        "{'u':'a','v':'b','action':'delete'}",
        "{'edges':[{'u':'a','v':'b','op':'delete'}]}",
        "{'edges':[{'u':'a','v':'b','action':'Unfollow'}]}",
        "{'edges':[{'u':'a','v':'b','action':'unlike'}]}",
        "{'edges':[{'u':'a','v':'b','event_type':'EDGE_REMOVED'}]}",
        "{'edges':[{'u':'a','v':'b','type':'follow_cancelled'}]}",
        "{'edges':[{'u':'a','v':'b','is_deleted':true}]}",
        "{'edges':[{'u':'a','v':'b','operation':'-'}]}",
        "{'edges':[['a','b','remove']]}",
        "{'op':'REMOVE_ALL_EDGES_BATCH','edges':[['a','b']]}",
        "{'op':'deleteall','edges':[['a','b']]}",
        "{'op':'purge_edges','edges':[['a','b']]}",
        "{'operation':'bulk-delete','edges':[['a','b']]}",
        "{'is_deleted':1,'edges':[['a','b']]}",
        "{'meta':{'id':7,'op':'delete'},'edges':[['a','b']]}",
        "{'type':'com.acme.follow.deleted.v2','edges':[['a','b']]}",
        "{'edges':[{'u':'a','v':'b','event':{'type':'UserFollowerRemovedEvent'}}]}",
        "{'edges':[{'u':'a','v':'b','action':'remove_contact'}]}",
        "{'edges':[{'u':'a','v':'b','action':'unfollow_page'}]}",
        "{'edges':[{'u':'a','v':'b','action':'removeedge'}]}",
        "{'from':'a','to':'b','deleted_at':5000,'created_at':1}"
      })
  void aRemovalIsNeverTakenForAnAddition(String record) {
    decode(record);
    assertThat(rejects).isEmpty();
    assertThat(events).containsExactly("default {'u':'a','v':'b','op':'remove','time':5000}");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'op':'import','edges':[['a','b']]}|'op' is 'import'",
        "{'edges':[['a','b']],'Operation':'remvoe'}|'Operation' is 'remvoe'",
        "{'op':0,'edges':[['a','b']]}|'op' is '0'",
        "{'op':'undelete','edges':[['a','b']]}|'op' is 'undelete'",
        "{'op':{'id':7},'edges':[['a','b']]}|'op' is '{…}'",
        "{'deleted':1,'edges':[['a','b']]}|'deleted' is '1'",
        "{'meta':{'op':'r'},'edges':[['a','b']]}|'meta.op' is 'r'",
        "{'edges':[{'u':'a','v':'b','action':'delete_comment'}]}|'action' is 'delete_comment'",
        "{'edges':[{'u':'a','v':'b','action':'kill'}]}|'action' is 'kill'",
        "{'source':'a','target':'b','type':'drop_off'}|'type' is 'drop_off'"
      })
  void whatMightBeARemovalIsAddedWithOneWarning(String record, String warning) {
    RecordDecoder decoder = new RecordDecoder(Rig.settings("--weights sum"), warnings::add);
    for (int offset = 0; offset < 2; offset++) {
      decoder.decode(null, bytes(record), new Origin(3, offset), STAMP, this::take);
    }

    assertThat(rejects).isEmpty();
    assertThat(events).hasSize(2).containsOnly("default {'u':'a','v':'b','weight':1,'time':5000}");
    assertThat(warnings).singleElement().asString().contains("cuttree.edges", warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'op':'add','action':'kill','edges':[['a','b']]}",
        "{'op':'import','edges':[]}",
        "{'removed':0,'meta':{'deleted':12,'type':'crawl'},'edges':[['a','b']]}",
        "{'edges':[{'u':'a','v':'b','action':'like'},{'u':'a','v':'b','action':'kill','op':'add'}]}",
        "{'source':'a','target':'b','action':'kill','op':'add'}"
      })
  void whatIsClearBringsNoWarning(String record) {
    decode(record);

    assertThat(rejects).isEmpty();
    assertThat(events).noneMatch(event -> event.contains("remove"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void warningsComeToAnEnd() {
    decode("{'edges':[" + Edges.each(200, i -> "{'u':1,'v':2,'action':'kill " + i + "'}") + "]}");

    assertThat(warnings).hasSize(50).last().asString().endsWith("are not reported.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'1970-01-01 00:00:02'",
        "'1970-01-01T01:00:02+0100'",
        "'2000'",
        "'Thu, 01 Jan 1970 00:00:02 GMT'"
      })
  void timesAreSpelledAsInFiles(String time) {
    decode("{'time':" + time + ",'edges':[[1,2],{'u':1,'v':2,'time':" + time + "}]}");
    decode("{'source':1,'target':2,'created_at':" + time + "}");
    assertThat(events).hasSize(3).containsOnly("default {'u':'1','v':'2','weight':1,'time':2000}");
  }

  static Stream<Arguments> badEdges() {
    return Stream.of(
        Arguments.of("['a']", "two vertices"),
        Arguments.of("{'u':'a'}", "two vertices"),
        Arguments.of("'a b'", "must be [u, v]"),
        Arguments.of("null", "must be [u, v]"),
        Arguments.of("['a','b',1,2]", "must be [u, v]"),
        Arguments.of("['a','']", "is empty"),
        Arguments.of("['a',1.5]", "string or a whole number"),
        Arguments.of("[['a','b'],['c','d']]", "string or a whole number"),
        Arguments.of("['a','\\ud800']", "not valid Unicode"),
        Arguments.of("['a','" + "é".repeat(513) + "']", "name length limit of 1024"),
        Arguments.of("['a','b',0]", "a weight must be"),
        Arguments.of("['a','b',1.5]", "a weight must be"),
        Arguments.of("['a','b','2']", "a weight must be"),
        Arguments.of("['a','b',9223372036854775808]", "a weight must be"),
        Arguments.of("['a','b',1e9999999999]", "a weight must be"),
        Arguments.of("{'u':'a','v':'b','op':'toggle'}", "op must be"),
        Arguments.of("{'u':'a','v':'b','op':['add']}", "op must be"),
        Arguments.of("{'u':'a','v':'b','time':'1970-13-01T00:00:00'}", "a time must be"),
        Arguments.of("{'u':'a','v':'b','time':{'a':1}}", "a time must be"),
        Arguments.of("{'u':'a','v':'b','time':86405001}", "more than a day after"),
        Arguments.of("{'u':'a','v':'b','time':-9223372036854775808}", "years 1 to 9998"));
  }

  @ParameterizedTest
  @MethodSource("badEdges")
  void aBadEdgeIsRejectedAloneAndTheRestCounts(String edge, String reason) {
    decode("{'edges':[['é',2], " + edge + " ,[3,4]]}");
    assertThat(events).hasSize(2);
    assertThat(rejects).hasSize(1);
    assertThat(rejects.get(0).edge()).isEqualTo(1);
    assertThat(rejects.get(0).reason()).contains(reason);
    assertThat(rejects.get(0).payload()).isEqualTo(edge.replace('\'', '"'));
  }

  static Stream<Arguments> badRecords() {
    String manyVertices = Edges.each(Limits.WATCH_VERTICES + 1, String::valueOf);
    return Stream.of(
        Arguments.of(bytes("ann bo"), "not valid JSON"),
        Arguments.of(bytes("{'edges':[[1,2],"), "not valid JSON"),
        Arguments.of(bytes(""), "a JSON object"),
        Arguments.of(bytes("null"), "a JSON object"),
        Arguments.of(bytes("[[1,2]]"), "or be one edge"),
        Arguments.of(bytes("{'who':1,'whom':2}"), "its fields are who, whom"),
        Arguments.of(bytes("{'edges':[[1,2]],'removed':[[3,4]]}"), "'removed' may mean a removal"),
        Arguments.of(bytes("{'edges':[[1,2]],'op':'r'}"), "'op' may mean a removal"),
        Arguments.of(bytes("{'edges':[[1,2]],'op':'trash'}"), "'op' may mean a removal"),
        Arguments.of(bytes("{'edges':[[1,2]],'op':'remove_stale_graph_items'}"), "'op' may mean"),
        Arguments.of(bytes("{'edges':[[1,2]],'op':{'type':'delete'}}"), "'op' may mean a removal"),
        Arguments.of(bytes("{'edges':[[1,2]]} {}"), "nothing after it"),
        Arguments.of(bytes("{'edge':[[1,2]]}"), "must have 'edges'"),
        Arguments.of(bytes("{'edges':{}}"), "must be an array"),
        Arguments.of(bytes("{'edges':[[1,2]],'edges':[]}"), "twice"),
        Arguments.of(bytes("{'graph':'','edges':[[1,2]]}"), "graph id is empty"),
        Arguments.of(bytes("{'time':'soon','edges':[[1,2]]}"), "ISO-8601"),
        Arguments.of(bytes("{'watch':{'id':'w','vertices':[7,'7'],'below':1}}"), "two or more"),
        Arguments.of(bytes("{'watch':{'id':'w','vertices':[1,2]}}"), "'below'"),
        Arguments.of(bytes("{'watch':{'vertices':[" + manyVertices + "]}}"), "limit of 10000"),
        Arguments.of(bytes("{'edges':[" + "0,".repeat(100_001) + "[1,2]]}"), "100000 bad edges"),
        Arguments.of(bytes("{'unwatch':[]}"), "a watch's id"),
        Arguments.of(bytes("{'x':" + "[".repeat(100_000)), "nesting limit of 32"),
        Arguments.of(new byte[Limits.RECORD_BYTES + 1], "record size limit"),
        Arguments.of(new byte[] {'"', (byte) 0xC0, (byte) 0xAF, '"'}, "not valid UTF-8"),
        Arguments.of("{\"edges\":[]}".getBytes(UTF_16LE), "not valid JSON"));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("badRecords")
  void aBadRecordIsOneReject(byte[] value, String reason) {
    decode(null, value);
    assertThat(events).isEmpty();
    assertThat(rejects).hasSize(1);
    assertThat(rejects.get(0))
        .extracting("topic", "partition", "offset", "edge")
        .containsExactly("cuttree.edges", 3, 9L, null);
    assertThat(rejects.get(0).reason()).contains(reason);
  }

  @Test
  void aKeyThatCannotNameAGraphMattersOnlyWhereItIsNeeded() {
    byte[] key = {(byte) 0xFF};
    decode(key, bytes("{'graph':'g','edges':[[1,2]]}"));
    decode(key, bytes("{'edges':[[1,2]]}"));
    assertThat(events).hasSize(1);
    assertThat(rejects).extracting(Reject::graph).containsExactly((String) null);
  }

  @Test
  void aNullValueIsIgnored() {
    decode(new byte[1], null);
    assertThat(events).isEmpty();
    assertThat(rejects).isEmpty();
  }

  private void decode(String json) {
    decode(null, bytes(json));
  }

  private void decode(byte[] key, byte[] value) {
    new RecordDecoder(Rig.settings("--weights " + weights), warnings::add)
        .decode(key, value, new Origin(3, 9), STAMP, this::take);
  }

  private void take(Envelope envelope) {
    if (envelope.kind() == Envelope.Kind.REJECT) {
      Schemas.check(envelope);
      rejects.add(Reject.parse(envelope.body()));
    } else if (envelope.kind() == Envelope.Kind.COMMAND) {
      events.add(WatchCommand.decode(envelope.body()).toString());
    } else {
      for (Batch batch = new Batch(envelope.body()); batch.next(); ) {
        events.add(envelope.graph() + " " + batch.toJson().replace('"', '\''));
      }
    }
  }

  private static byte[] bytes(String json) {
    return json.replace('\'', '"').getBytes(UTF_8);
  }
}
