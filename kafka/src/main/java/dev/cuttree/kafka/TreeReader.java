package dev.cuttree.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * Follows the trees topic and hands over each version as a queryable tree. Started in the middle of
 * the topic, it begins at each graph's next full tree. For one thread.
 */
public final class TreeReader implements AutoCloseable {
  private final TopicReader reader;
  private final TreeAssembler assembler;

  /**
   * Connects to the trees topic.
   *
   * @param kafka client settings, with at least {@code bootstrap.servers}
   * @param skipped is told, in a sentence, of each version that cannot be used
   */
  public TreeReader(
      Properties kafka, Topics topics, TopicReader.From from, Consumer<String> skipped) {
    reader = new TopicReader(kafka, List.of(topics.trees()), from);
    assembler = new TreeAssembler(skipped);
  }

  /** Returns the versions that the next records complete, which may be none. */
  public List<TreeVersion> poll(Duration timeout) {
    List<TreeVersion> versions = new ArrayList<>();
    for (ConsumerRecord<String, byte[]> record : reader.poll(timeout)) {
      assembler.accept(record.value()).ifPresent(versions::add);
    }
    return versions;
  }

  @Override
  public void close() {
    reader.close();
  }
}
