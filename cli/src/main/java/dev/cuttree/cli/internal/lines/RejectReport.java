package dev.cuttree.cli.internal.lines;

import dev.cuttree.internal.text.Words;
import dev.cuttree.kafka.Reject;
import java.util.function.Consumer;

/** Prints the first rejects of a run, and from then on how many there are. */
public final class RejectReport {
  private static final int SHOWN = 5;
  private static final long COUNT_EVERY_MILLIS = 10_000;
  private static final int LINE_LENGTH = 700;

  private final Consumer<String> out;
  private long count;
  private long reported;
  private long reportedAt;
  private String newestReason = "";

  public RejectReport(Consumer<String> out) {
    this.out = out;
  }

  public void add(Reject reject) {
    newestReason = reject.reason();
    if (++count <= SHOWN) {
      out.accept("rejected " + Words.cap(RecordLines.of(reject), LINE_LENGTH));
      reported = count;
    }
  }

  /** Gives the count if it has grown, at most every ten seconds. */
  public void tick(long nowMillis) {
    if (count > reported && nowMillis - reportedAt >= COUNT_EVERY_MILLIS) {
      out.accept(
          "%s so far, which 'cuttree tail rejects' lists. The newest: %s"
              .formatted(
                  Words.count(count, "reject", "rejects"),
                  Words.oneLine(Words.cap(newestReason, LINE_LENGTH))));
      reported = count;
      reportedAt = nowMillis;
    }
  }
}
