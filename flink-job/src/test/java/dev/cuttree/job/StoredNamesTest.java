package dev.cuttree.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.state.StateKey;
import java.util.Properties;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamNode;
import org.junit.jupiter.api.Test;

/** A savepoint finds its parts by these names, so none may change. */
class StoredNamesTest {
  @Test
  void theSerializersKeepTheirNames() {
    assertThat(new Serializers.OfStateKey().snapshotConfiguration().getClass().getName())
        .isEqualTo("dev.cuttree.job.Serializers$Format");
    assertThat(new Serializers.OfStateKey().name()).isEqualTo("entry");
    assertThat(new Serializers.OfBytes().name()).isEqualTo("bytes");
    assertThat(new Serializers.OfEnvelope().name()).isEqualTo("envelope");
  }

  @Test
  void theKindsKeepTheirCodesAndNames() {
    assertThat(StateKey.Kind.values())
        .extracting(kind -> kind + " " + (char) kind.code)
        .contains(
            "CLOCK c",
            "PROGRESS p",
            "IMAGE i",
            "BATCH b",
            "COMMAND m",
            "WATCH w",
            "PEAK k",
            "EROSION e",
            "WHOLE_TREE t",
            "GAP g");
    assertThat(StateKey.Kind.values()).extracting(kind -> kind.code).doesNotHaveDuplicates();
    assertThat(Envelope.Kind.values())
        .extracting(Envelope.Kind::name)
        .contains("BATCH", "COMMAND", "REJECT", "DISTRIBUTION", "TREE", "ALERT");
  }

  @Test
  void theOperatorsKeepTheirUids() {
    StreamExecutionEnvironment flink = new StreamExecutionEnvironment();
    Properties kafka = new Properties();
    kafka.setProperty("bootstrap.servers", "127.0.0.1:9");
    CutTreeJob.define(flink, new JobOptions(), kafka, CutTreeJob.Input.ENDLESS);
    assertThat(flink.getStreamGraph().getStreamNodes())
        .extracting(StreamNode::getTransformationUID)
        .contains("edges", "snapshots", "publish");
  }

  @Test
  void theStatesKeepTheirNames() throws Exception {
    try (Rig rig = new Rig("--every 1s")) {
      // Each name follows its length.
      assertThat(rig.checkpointText()).contains("\5image", "\7batches", "\4rest", "\7options");
    }
  }
}
