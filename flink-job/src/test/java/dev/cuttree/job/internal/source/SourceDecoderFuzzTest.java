package dev.cuttree.job.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.cuttree.job.Rig;
import dev.cuttree.job.internal.registry.FramedValues;
import dev.cuttree.job.internal.row.EventTimes;
import dev.cuttree.kafka.internal.input.NameRule;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Mutates sound records at random. With JAZZER_FUZZ=1 in the environment, Jazzer searches too. */
class SourceDecoderFuzzTest {
  private static final String AVRO =
      "{'type':'record','name':'R','fields':[{'name':'u','type':['string','long']},{'name':'v','type':'string'},"
          + "{'name':'weight','type':{'type':'bytes','logicalType':'decimal','precision':9,'scale':1}},"
          + "{'name':'time','type':{'type':'long','logicalType':'timestamp-micros'}},"
          + "{'name':'more','type':{'type':'map','values':['double','R']}}]}";
  private static final List<String> SOUND =
      List.of(
          "[{'from':{'id':'a'},'to':{'id':2},'weight':3.0,'created_at':'2020-01-02 03:04:05+01:00','action':'delete'},[1,2,3]]",
          "{'schema':{'fields':[{'field':'after','fields':[{'field':'w','name':'decimal','parameters':{'scale':'1'}}]}]},"
              + "'payload':{'op':'u','before':{'u':1,'v':2},'after':{'u':1,'v':3,'w':'Hg=='},'source':{'ts_ms':5}}}",
          "'a,b',c,3,10/Oct/2000:13:55:36 -0700\nd,e,1e3",
          "\0\0\0\0\1\0\2a\2b\2\36\4\2\2k\2\2\6\2c\2\12\0\0\0");

  private static final FramedValues.Schemas SCHEMAS =
      new FramedValues.Schemas() {
        @Override
        public JsonNode byId(int id) {
          return JsonNodeFactory.instance.objectNode().put("schema", AVRO.replace('\'', '"'));
        }

        @Override
        public JsonNode byVersion(String subject, int version) {
          throw new AssertionError("no schema refers to " + subject);
        }
      };
  private static final List<Decoded> DECODERS =
      Stream.of("json", "debezium", "csv")
          .map(format -> new Decoded("--source-format " + format, SCHEMAS))
          .toList();

  @Test
  void damagedRecordsGiveEventsOrRejects() throws Exception {
    assertThat(DECODERS.get(0).of(SOUND.get(3))).containsExactly("t a+b*3@0");
    Random random = new Random(1);
    for (int round = 0; round < 6000; round++) {
      byte[] value = SOUND.get(round % SOUND.size()).replace('\'', '"').getBytes(UTF_8);
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        value[random.nextInt(value.length)] =
            random.nextBoolean() ? value[random.nextInt(value.length)] : (byte) random.nextInt(140);
      }
      anyRecordBecomesWellFormedEventsOrRejects(value);
    }
  }

  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "2m")
  void anyRecordBecomesWellFormedEventsOrRejects(byte[] value) throws InterruptedException {
    for (Decoded decoder : DECODERS) {
      for (SourceItem item : decoder.items(value, value)) {
        if (item instanceof SourceItem.Event event) {
          assertThat(List.of(event.graph(), event.edge().u(), event.edge().v()))
              .allMatch(name -> NameRule.flaw(name) == null);
          assertThat(event.edge().weight()).isPositive();
          assertThat(event.edge().time()).isBetween(EventTimes.FIRST, Rig.TIMESTAMP + 86_400_000);
        } else {
          assertThat(new String(((SourceItem.Flaw) item).reject().body(), UTF_8))
              .hasSizeLessThan(20_000)
              .doesNotContain("could not be decoded");
        }
      }
    }
  }
}
