package dev.cuttree.view;

import dev.cuttree.kafka.Topics;
import dev.cuttree.view.internal.trees.KafkaTreeRecords;
import java.io.IOException;
import java.net.URI;
import java.util.Properties;
import java.util.function.Consumer;

/** A running view: a consumer of the job's output topics, and the server that shows them. */
public final class View implements AutoCloseable {
  /** The share of the heap past which old trees are dropped, however few versions that leaves. */
  private static final int HEAP_PARTS = 5;

  private final Server server;
  private final Follower follower;

  private View(Server server, Follower follower) {
    this.server = server;
    this.follower = follower;
  }

  /**
   * Starts serving at once. The broker and the topics need not be there yet.
   *
   * @param kafka client settings, with at least {@code bootstrap.servers}
   * @param problems is told, in a sentence, of skipped records and of the broker's coming and going
   * @throws IOException if the address cannot be listened on, as when the port is in use
   */
  public static View start(
      Properties kafka, Topics topics, ViewSettings settings, Consumer<String> problems)
      throws IOException {
    Status status = new Status(kafka.getProperty("bootstrap.servers", ""), topics, problems);
    RetainedGraphs store =
        new RetainedGraphs(
            settings,
            Runtime.getRuntime().maxMemory() / HEAP_PARTS,
            status,
            new KafkaTreeRecords(kafka, topics.trees()));
    Server server = new Server(settings, new Api(store, status));
    return new View(server, Follower.start(kafka, topics, store, status));
  }

  /** The address of the page. */
  public URI address() {
    return server.address();
  }

  @Override
  public void close() {
    follower.close();
    server.close();
  }
}
