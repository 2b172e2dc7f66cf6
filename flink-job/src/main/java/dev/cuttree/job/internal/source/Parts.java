package dev.cuttree.job.internal.source;

import dev.cuttree.job.internal.event.EdgeEvent;
import org.jspecify.annotations.Nullable;

/** Takes what a record holds, part by part. A part's index is -1 if it is the whole record. */
interface Parts {
  void edge(int index, EdgeEvent event);

  /** Gives the record's place in the log of its database, which settles ties in time. */
  void orderBy(long position);

  /** A part that cannot be used. Without a payload, the record is shown. */
  void flaw(int index, String reason, @Nullable String payload);
}
