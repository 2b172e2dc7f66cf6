package dev.cuttree.job.internal.state;

import dev.cuttree.job.internal.event.ByteReader;
import dev.cuttree.job.internal.event.ByteWriter;
import dev.cuttree.job.internal.settings.Windows;

/**
 * How far a graph's published history has come. It is stored together with each step's output, so a
 * restore takes up exactly the steps whose output was not committed.
 *
 * @param version the newest version, or 0
 * @param versionWindow the window that this version closed
 * @param checksum of this version's tree
 * @param applied the newest window that is part of the graph
 * @param due the next window in which something expires
 * @param late late events that no version has reported yet
 * @param churn how much has happened since the image was written
 * @param size the graph's edges and remembered removals
 */
public record GraphProgress(
    long version,
    long versionWindow,
    long checksum,
    long applied,
    long due,
    long late,
    long churn,
    long size) {
  public static final GraphProgress START =
      new GraphProgress(0, Windows.NONE, 0, Windows.NONE, Windows.NEVER, 0, 0, 0);

  public static GraphProgress decode(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    return new GraphProgress(
        in.signed(),
        in.signed(),
        in.signed(),
        in.signed(),
        in.signed(),
        in.signed(),
        in.signed(),
        in.signed());
  }

  public byte[] encode() {
    ByteWriter out = new ByteWriter().signed(version).signed(versionWindow).signed(checksum);
    return out.signed(applied).signed(due).signed(late).signed(churn).signed(size).toArray();
  }

  /** After the newest version's tree has been written again. */
  public GraphProgress withChecksum(long written) {
    return new GraphProgress(version, versionWindow, written, applied, due, late, churn, size);
  }
}
