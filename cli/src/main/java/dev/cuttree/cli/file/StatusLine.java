package dev.cuttree.cli.file;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Shows on a terminal that long work goes on, and leaves no trace once closed. */
final class StatusLine implements AutoCloseable {
  /** Java cannot tell whether standard error is a terminal, so the launcher says it. */
  private static final boolean ON_TERMINAL = Boolean.getBoolean("cuttree.terminal");

  private static final int DELAY_MILLIS = 700;
  private static final int PERIOD_MILLIS = 200;
  private static final int BAR = 24;

  private final PrintWriter terminal;
  private final String task;
  private final long start = System.nanoTime();
  private final @Nullable Timer timer;
  private volatile double share = -1;
  private int shownLength;
  private boolean closed;

  StatusLine(PrintWriter terminal, String task) {
    this.terminal = terminal;
    this.task = task;
    timer = ON_TERMINAL ? new Timer("status-line", true) : null;
    if (timer != null) {
      TimerTask tick =
          new TimerTask() {
            @Override
            public void run() {
              show();
            }
          };
      timer.schedule(tick, DELAY_MILLIS, PERIOD_MILLIS);
    }
  }

  void progress(long done, long total) {
    share = total == 0 ? 1 : Math.min(1, (double) done / total);
  }

  private synchronized void show() {
    if (closed) {
      return;
    }
    double now = share;
    StringBuilder line = new StringBuilder(task);
    if (now >= 0) {
      int filled = (int) (now * BAR);
      line.append(" [").append("#".repeat(filled)).append(" ".repeat(BAR - filled)).append("] ");
      line.append((int) (now * 100)).append('%');
    }
    line.append(' ').append(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)).append(" s");
    shownLength = Math.max(shownLength, line.length());
    terminal.append('\r').append(line).append(" ".repeat(shownLength - line.length())).flush();
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
    }
    if (shownLength > 0) {
      terminal.append('\r').append(" ".repeat(shownLength)).append('\r').flush();
    }
  }
}
