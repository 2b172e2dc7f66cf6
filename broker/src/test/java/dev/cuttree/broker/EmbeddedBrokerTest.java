package dev.cuttree.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.BindException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedBrokerTest {
  @Test
  void keepsItsTopicsAcrossARestartAndRefusesAPortInUse(@TempDir Path data, @TempDir Path other)
      throws Exception {
    try (EmbeddedBroker broker = EmbeddedBroker.start(data);
        Admin admin = Admin.create(broker.clientSettings())) {
      admin.createTopics(List.of(new NewTopic("kept", 1, (short) 1))).all().get();
      assertThatThrownBy(() -> EmbeddedBroker.start(other, broker.port(), Map.of()))
          .isInstanceOf(BindException.class);
    }
    try (EmbeddedBroker broker = EmbeddedBroker.start(data);
        Admin admin = Admin.create(broker.clientSettings())) {
      assertThat(admin.listTopics().names().get()).containsExactly("kept");
    }
  }
}
