package dev.cuttree.broker;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/**
 * One Kafka node, broker and controller at once, listening on loopback. Started again on the same
 * directory, it carries on with the topics and open transactions that it had.
 */
public final class EmbeddedBroker implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final int NODE = 1;

  private final KafkaRaftServer server;
  private final int port;

  private EmbeddedBroker(KafkaRaftServer server, int port) {
    this.server = server;
    this.port = port;
  }

  /** Starts a broker on a free port. */
  public static EmbeddedBroker start(Path directory) throws IOException {
    return start(directory, 0, Map.of());
  }

  /**
   * Starts a broker and returns once it takes requests.
   *
   * @param port the port for clients, or 0 for a free one
   * @param overrides broker settings; the clients' listener is named {@code CLIENT}
   * @throws BindException if the port is in use
   */
  public static EmbeddedBroker start(Path directory, int port, Map<String, String> overrides)
      throws IOException {
    int clientPort;
    int controllerPort;
    try (ServerSocket client = bind(port);
        ServerSocket controller = bind(0)) {
      clientPort = client.getLocalPort();
      controllerPort = controller.getLocalPort();
    }
    String logs = Files.createDirectories(directory).toAbsolutePath().toString();
    Properties settings = settings(logs, clientPort, controllerPort);
    settings.putAll(overrides);
    if (!Files.exists(directory.resolve("meta.properties"))) {
      format(logs);
    }
    KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings), Time.SYSTEM);
    try {
      server.startup();
    } catch (RuntimeException e) {
      server.shutdown();
      throw new IOException("the Kafka broker did not start: " + e.getMessage(), e);
    }
    return new EmbeddedBroker(server, clientPort);
  }

  /**
   * Returns {@code port} if it is free on loopback now, or any free port for 0.
   *
   * @throws BindException if the port is in use
   */
  public static int freePort(int port) throws IOException {
    try (ServerSocket socket = bind(port)) {
      return socket.getLocalPort();
    }
  }

  /** The port that clients connect to. */
  public int port() {
    return port;
  }

  /** The address that clients connect to, as {@code host:port}. */
  public String bootstrapServer() {
    return HOST + ":" + port;
  }

  /** Fresh client settings that point at this broker. */
  public Properties clientSettings() {
    Properties settings = new Properties();
    settings.setProperty("bootstrap.servers", bootstrapServer());
    return settings;
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }

  private static ServerSocket bind(int port) throws IOException {
    ServerSocket socket = new ServerSocket();
    try {
      socket.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port));
      return socket;
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  private static Properties settings(String logs, int clientPort, int controllerPort) {
    String client = "CLIENT://" + HOST + ":" + clientPort;
    String controller = HOST + ":" + controllerPort;
    Properties settings = new Properties();
    settings.setProperty("process.roles", "broker,controller");
    settings.setProperty("node.id", String.valueOf(NODE));
    settings.setProperty("log.dirs", logs);
    settings.setProperty("listeners", client + ",CONTROLLER://" + controller);
    settings.setProperty("advertised.listeners", client);
    settings.setProperty("listener.security.protocol.map", "CLIENT:PLAINTEXT,CONTROLLER:PLAINTEXT");
    settings.setProperty("inter.broker.listener.name", "CLIENT");
    settings.setProperty("controller.listener.names", "CONTROLLER");
    settings.setProperty("controller.quorum.voters", NODE + "@" + controller);
    settings.setProperty("auto.create.topics.enable", "false");
    settings.setProperty("offsets.topic.replication.factor", "1");
    settings.setProperty("offsets.topic.num.partitions", "1");
    settings.setProperty("transaction.state.log.replication.factor", "1");
    settings.setProperty("transaction.state.log.min.isr", "1");
    settings.setProperty("transaction.state.log.num.partitions", "1");
    settings.setProperty("group.initial.rebalance.delay.ms", "0");
    settings.setProperty("log.cleaner.dedupe.buffer.size", String.valueOf(8 << 20));
    // After a crash the controller admits the broker only once its old session has run out.
    settings.setProperty("broker.session.timeout.ms", "5000");
    settings.setProperty("broker.heartbeat.interval.ms", "250");
    // There is no other broker to hand the partitions to.
    settings.setProperty("controlled.shutdown.enable", "false");
    return settings;
  }

  private static void format(String logs) throws IOException {
    try {
      new Formatter()
          .setPrintStream(
              new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
          .setNodeId(NODE)
          .setClusterId(Uuid.randomUuid().toString())
          .addDirectory(logs)
          .setMetadataLogDirectory(logs)
          .setControllerListenerName("CONTROLLER")
          .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
          .run();
    } catch (Exception e) {
      throw new IOException("cannot format Kafka's storage in " + logs + ": " + e.getMessage(), e);
    }
  }
}
