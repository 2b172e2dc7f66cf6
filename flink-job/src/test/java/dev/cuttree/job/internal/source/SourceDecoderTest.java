package dev.cuttree.job.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.job.internal.settings.Limits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceDecoderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      --every 1s ¦ {'u':'a','v':7} ¦ t a+7
      --every 1s ¦ {'id':1,'followee_id':2,'follower_id':3,'created_at':'1970-01-01 00:00:02'} ¦ t 3+2@2000
      --every 1s ¦ {'from':{'id':'a'},'to':{'id':'b'},'weight':'3','ts':2000} ¦ t a+b*3@2000
      --every 1s ¦ [{'src':1,'dst':2,'action':'like'},{'src':1,'dst':2,'action':'Unfollow'},[3,4,2.0]] ¦ t 1+2, t 1-2, t 3+4*2
      --every 1s ¦ {'from':'2020-01-01','to':'2021-01-01','employee':'a','manager':'b'} ¦ t a+b
      --every 1s ¦ {'source':1,'target':2,'travel_time':5,'user':{'status':'deleted'}} ¦ t 1+2
      --every 1s ¦ {'source':1,'target':2,'__op':'r','__deleted':'false'} ¦ t 1+2
      --every 1s ¦ {'source':1,'target':2,'__op':'u','__deleted':'true'} ¦ t 1-2
      --source-graph g --source-time-unit s ¦ {'u':1,'v':2,'time':2.5} ¦ g 1+2@2500
      --source-time-unit ns ¦ {'u':1,'v':2,'time':1700000000123456789} ¦ t 1+2@1700000000123
      --source-fields u=x.id,v=y.id,time=at,weight=n,op=what,graph=tenant ¦ {'x':{'id':1},'y':{'id':2},'u':9,'at':5,'n':4,'what':'add','tenant':'acme'} ¦ acme 1+2*4@5
      --source-fields u=x,v=y,graph=tenant ¦ {'x':1,'y':2,'tenant':null,'op':'DEL'} ¦ t 1-2
      --source-fields u=x,v=y,time=at,weight=n ¦ {'schema':{'fields':[{'field':'at','name':'io.debezium.time.MicroTimestamp'},{'field':'n','name':'org.apache.kafka.connect.data.Decimal','parameters':{'scale':'2'}}]},'payload':{'x':1,'y':2,'at':2000000,'n':'ASw='}} ¦ t 1+2*3@2000
      --every 1s ¦ {'u':1,'v':2,'weight':{'scale':1,'value':'Hg=='}} ¦ t 1+2*3
      --source-fields u=a,v=b,op=acton ¦ {'a':1,'b':2,'action':'delete'} ¦ t 1-2
      --every 1s ¦ {'follower':{'id':1,'created_at':1000,'weight':9},'followee':{'id':2},'followed_at':2000} ¦ t 1+2@2000
      --every 1s ¦ {'u':1,'v':2,'date':'1970-01-01','time':2000} ¦ t 1+2@2000
      --every 1s ¦ {'u':1,'v':2,'date':'1970-01-01','time':'00:00:02'} ¦ t 1+2@2000
      --every 1s ¦ [{'u':1,'v':2,'time':'19700102'},{'u':1,'v':2,'time':'19700101000002'}] ¦ t 1+2@86400000, t 1+2@2000
      --source-format debezium ¦ {'op':'d','before':{'src':0,'dst':2},'source':{'ts_ms':2}} ¦ t 0-2@2
      --source-format csv ¦ a, b ¦ t a+b
      --source-format csv ¦ 'Doe, J';b;3;2000 ¦ t Doe, J+b*3@2000
      --source-format csv ¦ a,b,3,2000, ¦ t a+b*3@2000
      --source-format csv ¦ Doe, J\tRoe, K ¦ t Doe, J+Roe, K
      --source-format csv ¦ auth0|1,auth0|2 ¦ t auth0|1+auth0|2
      --source-format csv ¦ 1  2 2000 ¦ t 1+2@2000
      --source-format csv --source-fields v,u,-,time,op ¦ a,b,x,1970-01-01T00:00:02Z,remove ¦ t b-a@2000
      --source-format debezium ¦ {'op':'c','before':null,'after':{'src':1,'dst':2,'time':7},'source':{'ts_ms':2000},'ts_ms':9} ¦ t 1+2@2000
      --source-format debezium ¦ {'op':'u','before':{'src':1,'dst':2,'w':5},'after':{'src':1,'dst':3,'w':6},'source':{'ts_ms':2}} ¦ t 1-2@2, t 1+3*6@2
      --source-format debezium ¦ {'op':'u','before':null,'after':{'src':1,'dst':2,'w':6},'source':{'ts_ms':2}} ¦ t 1-2@2, t 1+2*6@2
      --source-format debezium ¦ {'op':'u','before':{'src':1,'dst':2},'after':{'src':1,'dst':2,'deleted_at':5},'source':{'ts_ms':2}} ¦ t 1-2@2, t 1-2@2
      """)
  void readsWhatTopicsHold(String options, String value, String events) throws Exception {
    assertThat(String.join(", ", new Decoded(options).of(value))).isEqualTo(events);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      --every 1s ¦ {'who':1,'whom':{'id':2}} ¦ its fields are who, whom.id; name them with --source-fields
      --source-fields u=x,v=y ¦ {'x':1,'z':2} ¦ lacks the field
      --source-fields u=x,v=y,time=at ¦ {'x':1,'y':2} ¦ for time; its fields are x, y
      --source-fields u=x,v=y,op=what ¦ {'x':1,'y':2,'what':'poke'} ¦ must say add or remove
      --every 1s ¦ {'u':1,'v':null} ¦ is empty
      --every 1s ¦ {'u':1,'v':2,'weight':0.5} ¦ a weight must be
      --every 1s ¦ {'u':1,'v':2,'weight':'ASw='} ¦ decimal.handling.mode
      --every 1s ¦ {'u':1,'v':2,'created_at':'yesterday'} ¦ yesterday
      --every 1s ¦ {'u':1,'v':2,'time':1700000000123456} ¦ --source-time-unit
      --every 1s ¦ {'u':1,'v':2} {'u':3,'v':4} ¦ not valid JSON
      --every 1s ¦ a,b ¦ --source-format csv
      --every 1s ¦ {'op':'d','before':{'src':1,'dst':2},'after':null,'source':{}} ¦ --source-format debezium
      --source-format csv ¦ source,target ¦ a header
      --source-format csv ¦ a,b,2000, ¦ a weight or a time
      --source-format csv ¦ Doe, J;b;3;2000 ¦ in quotes
      --source-format csv ¦ a\tx,b,3,2000 ¦ in quotes
      --source-format csv ¦ a,b,c,d,e ¦ --source-fields
      --source-format csv ¦ {'u':1,'v':2} ¦ --source-format json
      --source-format debezium ¦ {'u':1,'v':2} ¦ --source-format json
      --source-format debezium ¦ {'op':'d','before':{'id':4},'source':{'ts_ms':2}} ¦ REPLICA IDENTITY FULL
      --source-format debezium ¦ {'op':'d','before':null,'source':{'ts_ms':2}} ¦ REPLICA IDENTITY FULL
      --source-format debezium ¦ {'op':'t','source':{'ts_ms':2}} ¦ truncated
      """)
  void aBadRecordIsOneRejectThatNamesItsCause(String options, String value, String cause)
      throws Exception {
    assertThat(new Decoded(options).of(value))
        .singleElement()
        .asString()
        .startsWith("reject: ")
        .contains(cause);
  }

  @Test
  void whatMightBeARemovalIsAddedWithOneWarning() throws Exception {
    Decoded decoded = new Decoded("--source-format json");
    for (String action : List.of("like", "kill", "kill")) {
      assertThat(decoded.of("{'u':1,'v':2,'action':'" + action + "'}")).containsExactly("t 1+2");
    }

    assertThat(decoded.warnings).singleElement().asString().contains("In t,", "'action' is 'kill'");
  }

  @Test
  void aBadEdgeOfAnArrayIsRejectedAlone() throws Exception {
    assertThat(new Decoded("--every 1s").of("[{'u':1,'v':2},{'u':1},{'u':3,'v':4}]"))
        .hasSize(3)
        .startsWith("t 1+2")
        .endsWith("t 3+4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "debezium"})
  void theLimitsHoldInEveryFormatAndFramedValuesNameTheRegistry(String format) throws Exception {
    Decoded decoded = new Decoded("--source-format " + format);
    assertThat(decoded.of(null, null)).isEmpty();
    assertThat(decoded.of(null, new byte[Limits.RECORD_BYTES + 1]).get(0))
        .contains("record size limit");
    assertThat(decoded.of(null, new byte[] {'a', ',', (byte) 0xC0}).get(0)).contains("UTF-8");
    assertThat(decoded.of(null, new byte[] {0, 0, 0, 0, 1, 2}).get(0))
        .contains("--schema-registry");
    assertThat(decoded.of("{'a':".repeat(100_000)).get(0))
        .containsAnyOf("nesting limit", "looks like JSON");
  }

  @Test
  void aPairAndAnObjectWithNumbersForNamesDoNotShareALayout() throws Exception {
    assertThat(
            new Decoded("--source-fields u=a,v=b,time=t")
                .of("[['x','y'],{'1':'x','2':'y'},['y','z']]"))
        .hasSize(3)
        .startsWith("t x+y")
        .endsWith("t y+z")
        .anyMatch(it -> it.contains("lacks the field"));
  }

  @Test
  void aDeleteWhoseOldRowIsFilledInBesideItsKeyIsRejected() throws Exception {
    byte[] delete = "{\"op\":\"d\",\"before\":{\"src\":7,\"dst\":0},\"source\":{}}".getBytes(UTF_8);
    Decoded decoded = new Decoded("--source-format debezium");
    assertThat(decoded.of("{\"src\":7}".getBytes(UTF_8), delete).get(0))
        .contains("REPLICA IDENTITY FULL");
    byte[] bothEnds = "{\"src\":7,\"dst\":0}".getBytes(UTF_8);
    assertThat(decoded.of(bothEnds, delete)).containsExactly("t 7-0");
    assertThat(
            new Decoded("--source-format debezium --source-fields graph=tenant")
                .of(bothEnds, delete)
                .get(0))
        .contains("REPLICA IDENTITY FULL");
  }

  /** As DebeziumTest saw them. The last three came under the default replica identity. */
  @Test
  void readsTheChangeEventsOfARealTable() throws Exception {
    Decoded decoded = new Decoded("--source-format debezium --source-fields weight=strength");
    ObjectMapper json = new ObjectMapper();
    List<String> items = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/debezium-changes.jsonl"))) {
      JsonNode record = json.readTree(line);
      byte[] value =
          record.get("value").isNull() ? null : json.writeValueAsBytes(record.get("value"));
      items.addAll(decoded.of(json.writeValueAsBytes(record.get("key")), value));
    }
    assertThat(items)
        .map(item -> item.replaceAll("(reject: \\w+ \\w+).*", "$1"))
        .containsExactly(
            "t 29+8*9@1798054078759",
            "t 29+16*4@1798054079306",
            "t 12-5@1798054079783",
            "t 12+27*9@1798054079783",
            "t 30-22@1798054079368",
            "t 901-902@1798054098241",
            "t 901+902*3@1798054098241",
            "reject: an update",
            "reject: a delete",
            "reject: the table");
  }

  @Test
  void anUpdateThatMayHaveMovedAnEdgeUnseenSaysSo() throws Exception {
    byte[] update =
        "{\"op\":\"u\",\"after\":{\"id\":4,\"src\":1,\"dst\":2},\"source\":{}}".getBytes(UTF_8);
    Decoded decoded = new Decoded("--source-format debezium");
    assertThat(decoded.of("{\"src\":1,\"dst\":2}".getBytes(UTF_8), update))
        .containsExactly("t 1-2", "t 1+2");
    assertThat(decoded.of("{\"id\":4}".getBytes(UTF_8), update))
        .hasSize(3)
        .last()
        .asString()
        .contains("REPLICA IDENTITY FULL");
  }
}
