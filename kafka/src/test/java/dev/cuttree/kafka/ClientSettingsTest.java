package dev.cuttree.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClientSettingsTest {
  @TempDir private Path temp;

  @Test
  void theOptionsServerReplacesTheFiles() throws Exception {
    Path file =
        Files.writeString(temp.resolve("kafka"), "bootstrap.servers=old:1\nclient.id=zoë\n");
    assertThat(ClientSettings.load("new:2", file))
        .isEqualTo(Map.of("bootstrap.servers", "new:2", "client.id", "zoë"));
  }

  @Test
  void aMalformedLoginIsRefusedWithoutQuotingIt() throws Exception {
    Path file =
        Files.writeString(
            temp.resolve("kafka"), "sasl.jaas.config=Plain required password=my secret;");
    assertThatIOException()
        .isThrownBy(() -> ClientSettings.load("host:1", file))
        .withMessageContaining("sasl.jaas.config")
        .withMessageNotContaining("secret")
        .withNoCause();
  }
}
