package dev.cuttree.engine.internal.network;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs a linear pass on two threads, which start at its two ends and stop where they meet.
 *
 * <p>If the pass sorts items into buckets of known sizes, and each thread fills them from its own
 * end, the buckets come out as one thread would have left them. More threads would need a count of
 * each bucket for each of them, which costs another pass.
 */
public final class TwoEnds {
  /** Does a run of a pass. */
  @FunctionalInterface
  public interface Run {
    /** Takes the items from {@code from} up to {@code to}, for {@link #FRONT} or {@link #BACK}. */
    void take(int end, int from, int to);
  }

  public static final int FRONT = 0;
  public static final int BACK = 1;

  /** The vertices in a run. */
  public static final int VERTICES = 1 << 9;

  /** Works from the front alone. */
  public static final TwoEnds ONE = new TwoEnds(null);

  /** A pass over fewer is done before another thread has woken up. */
  private static final int FEWEST_EDGES = 1 << 17;

  private final @Nullable BuildThreads threads;

  private TwoEnds(@Nullable BuildThreads threads) {
    this.threads = threads;
  }

  /** Returns both ends, if there is a thread for each and the edges are worth it. */
  public static TwoEnds of(BuildThreads threads, int edges) {
    return threads.size() > 1 && edges >= FEWEST_EDGES ? new TwoEnds(threads) : ONE;
  }

  /** Returns how many ends may be worked on: 1 or 2. */
  public int count() {
    return threads == null ? 1 : 2;
  }

  /** Hands each item to one end, in runs that start at multiples of {@code length}. */
  public void pass(int items, int length, Run run) {
    if (threads == null) {
      for (int from = 0; from < items; from += length) {
        run.take(FRONT, from, Math.min(items, from + length));
      }
      return;
    }
    int runs = (items + length - 1) / length;
    AtomicInteger left = new AtomicInteger(runs);
    threads.share(
        2,
        end -> {
          for (int i = 0; left.getAndDecrement() > 0; i++) {
            int from = (end == FRONT ? i : runs - 1 - i) * length;
            run.take(end, from, Math.min(items, from + length));
          }
        });
  }
}
