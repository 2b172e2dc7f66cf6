package dev.cuttree.cli.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.StringSerializer;

/** Producers that write text, in which single quotes stand for double ones. */
public final class Producers {
  private Producers() {}

  /** With a transactional id, the producer is ready to begin a transaction. */
  public static KafkaProducer<String, String> open(Properties kafka, String transactionalId) {
    Properties settings = new Properties();
    settings.putAll(kafka);
    settings.setProperty("max.in.flight.requests.per.connection", "1");
    if (transactionalId != null) {
      settings.setProperty("transactional.id", transactionalId);
    }
    KafkaProducer<String, String> producer =
        new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    if (transactionalId != null) {
      producer.initTransactions();
    }
    return producer;
  }

  public static void send(
      KafkaProducer<String, String> producer, String topic, int partition, List<String> values)
      throws Exception {
    List<Future<RecordMetadata>> taken = new ArrayList<>();
    values.forEach(
        value ->
            taken.add(
                producer.send(
                    new ProducerRecord<>(topic, partition, null, value.replace('\'', '"')))));
    for (Future<RecordMetadata> result : taken) {
      result.get();
    }
  }
}
