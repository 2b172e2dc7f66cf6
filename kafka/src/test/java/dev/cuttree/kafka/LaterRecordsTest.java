package dev.cuttree.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What a later release adds to a record breaks no reader. */
class LaterRecordsTest {
  @Test
  void anUnknownRuleAndItsFieldsPassThrough() throws Exception {
    String json =
        "{'graph':'g','version':7,'windowEnd':'2026-03-01T12:00:00Z','rule':'bridge',"
            + "'state':'raised','value':1,'threshold':0.5,'message':'Hm.',"
            + "'ends':['a',null],'odds':{'of':0.12345678901234567890123}}";
    Alert alert = Alert.parse(bytes(json));
    assertThat(alert.rule()).isEqualTo(Alert.Rule.UNKNOWN);
    assertThat(alert.ruleName()).isEqualTo("bridge");
    assertThat(alert.otherFields()).containsOnlyKeys("ends", "odds");
    assertThat(Json.MAPPER.readTree(alert.toJson())).isEqualTo(Json.MAPPER.readTree(bytes(json)));
  }

  @Test
  void soDoTheUnknownFieldsOfADistribution() {
    String json =
        "{'graph':'g','version':1,'windowStart':'2026-03-01T12:00:00Z',"
            + "'windowEnd':'2026-03-01T12:00:00.500Z','windows':1,'vertices':2,'edges':1,"
            + "'components':1,'late':0,'meanConnectivity':1.0,'distribution':[[1,1]],'changes':[],"
            + "'cores':[[1,2]],'girth':3}";
    Snapshot snapshot = Snapshot.parse(bytes(json));
    assertThat(snapshot.cores()).containsExactly(new Snapshot.Core(1, 2));
    assertThat(snapshot.toJson()).asString(UTF_8).isEqualTo(json.replace('\'', '"'));
  }

  private static byte[] bytes(String json) {
    return json.replace('\'', '"').getBytes(UTF_8);
  }
}
