package dev.cuttree.view;

import dev.cuttree.internal.text.Words;
import dev.cuttree.kafka.Topics;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** How following the topics is going, for the page and for whoever runs the view. */
final class Status {
  private static final int KEPT_PROBLEMS = 20;
  private static final int MAX_MESSAGE = 500;

  enum Broker {
    CONNECTING,
    CONNECTED,
    /** It answers, but the job has not created the topics. */
    EMPTY,
    AWAY
  }

  /**
   * The answer to {@code /api/status}.
   *
   * @param problems the newest of the {@code skipped} reports, newest first
   */
  record Report(
      String broker,
      String message,
      String bootstrapServer,
      String topicPrefix,
      long skipped,
      List<String> problems) {}

  private final String bootstrapServer;
  private final Topics topics;
  private final Consumer<String> listener;
  private final Deque<String> problems = new ArrayDeque<>();
  private Broker broker = Broker.CONNECTING;
  private String message = "";
  private long skipped;

  Status(String bootstrapServer, Topics topics, Consumer<String> listener) {
    this.bootstrapServer = bootstrapServer;
    this.topics = topics;
    this.listener = listener;
  }

  synchronized void set(Broker now, String detail) {
    boolean news = now != broker && !(broker == Broker.CONNECTING && now == Broker.CONNECTED);
    broker = now;
    message = shorten("The broker at " + bootstrapServer + " " + detail);
    if (news) {
      listener.accept(message);
    }
  }

  synchronized void skipped(String problem) {
    String sentence = shorten(problem);
    skipped++;
    problems.addFirst(sentence);
    if (problems.size() > KEPT_PROBLEMS) {
      problems.removeLast();
    }
    listener.accept(sentence);
  }

  synchronized Report report() {
    return new Report(
        broker.name().toLowerCase(Locale.ROOT),
        message,
        bootstrapServer,
        topics.prefix(),
        skipped,
        List.copyOf(problems));
  }

  /** One line of bounded length, whatever a record held. */
  static String shorten(String text) {
    return Words.oneLine(Words.cap(text, MAX_MESSAGE));
  }
}
