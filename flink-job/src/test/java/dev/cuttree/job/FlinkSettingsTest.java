package dev.cuttree.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No transaction may time out under a running job. */
class FlinkSettingsTest {
  @ParameterizedTest
  @CsvSource({
    "900000,interval=10s,600000",
    "900000,tolerable-failed-checkpoints=2,260000",
    "10000,interval=1s,8000"
  })
  void aCheckpointTimeoutThatIsNotStatedIsMadeToFit(
      long transaction, String setting, long timeout) {
    assertThat(settings(transaction, setting).get(CheckpointingOptions.CHECKPOINTING_TIMEOUT))
        .hasMillis(timeout);
  }

  @ParameterizedTest
  @CsvSource({
    "900000,interval=14min",
    "900000,min-pause=14min",
    "900000,timeout=15min",
    "900000,tolerable-failed-checkpoints=2147483647",
    "900000,interval=0s",
    "15000,interval=10s"
  })
  void whatCannotFitIsRefusedByName(long transaction, String setting) {
    assertThatThrownBy(() -> settings(transaction, setting))
        .hasMessageContainingAll("transaction.timeout.ms", setting.split("=")[0]);
  }

  private static Configuration settings(long transaction, String setting) {
    String[] parts = setting.split("=");
    Configuration given =
        Configuration.fromMap(Map.of("execution.checkpointing." + parts[0], parts[1]));
    return FlinkSettings.over(given, new JobOptions(), transaction);
  }
}
