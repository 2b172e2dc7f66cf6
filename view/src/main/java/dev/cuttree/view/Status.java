package dev.cuttree.view;

import dev.cuttree.internal.text.Words;
import dev.cuttree.kafka.Reject;
import dev.cuttree.kafka.Topics;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** How following the topics is going, for the page and for whoever runs the view. */
final class Status {
  private static final int KEPT_PROBLEMS = 20;
  private static final int MAX_MESSAGE = 500;
  private static final long CATCH_UP_NANOS = TimeUnit.SECONDS.toNanos(2);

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
   * @param behind whether the topics hold more than has been read
   */
  record Report(
      String broker,
      String message,
      String bootstrapServer,
      String topicPrefix,
      long skipped,
      List<String> problems,
      boolean behind,
      long rejects,
      List<Reject> newestRejects) {}

  private final String bootstrapServer;
  private final Topics topics;
  private final Consumer<String> listener;
  private final Deque<String> problems = new ArrayDeque<>();
  private final Deque<Reject> newestRejects = new ArrayDeque<>();
  private Broker broker = Broker.CONNECTING;
  private String message = "";
  private long skipped;
  private long rejects;
  private volatile boolean behind;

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

  synchronized void rejected(Reject reject) {
    rejects++;
    newestRejects.addFirst(reject);
    if (newestRejects.size() > KEPT_PROBLEMS) {
      newestRejects.removeLast();
    }
  }

  /** For when the topics are read from their start. */
  synchronized void startOver() {
    rejects = 0;
    newestRejects.clear();
    behind = true;
  }

  synchronized void setBehind(boolean now) {
    behind = now;
    notifyAll();
  }

  boolean isBehind() {
    return behind;
  }

  /** Gives the view a moment to catch up, and tells whether it has. */
  boolean awaitCurrent() {
    if (!behind) {
      return true;
    }
    synchronized (this) {
      long until = System.nanoTime() + CATCH_UP_NANOS;
      try {
        for (long left = CATCH_UP_NANOS; behind && left > 0; left = until - System.nanoTime()) {
          TimeUnit.NANOSECONDS.timedWait(this, left);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      return !behind;
    }
  }

  synchronized Report report() {
    return new Report(
        broker.name().toLowerCase(Locale.ROOT),
        message,
        bootstrapServer,
        topics.prefix(),
        skipped,
        List.copyOf(problems),
        behind,
        rejects,
        List.copyOf(newestRejects));
  }

  /** One line of bounded length, whatever a record held. */
  static String shorten(String text) {
    return Words.oneLine(Words.cap(text, MAX_MESSAGE));
  }
}
