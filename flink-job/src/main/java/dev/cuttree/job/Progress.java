package dev.cuttree.job;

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
record Progress(
    long version,
    long versionWindow,
    long checksum,
    long applied,
    long due,
    long late,
    long churn,
    long size) {
  static final Progress START =
      new Progress(0, Windows.NONE, 0, Windows.NONE, Windows.NEVER, 0, 0, 0);

  static Progress decode(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    return new Progress(
        in.signed(),
        in.signed(),
        in.signed(),
        in.signed(),
        in.signed(),
        in.signed(),
        in.signed(),
        in.signed());
  }

  byte[] encode() {
    ByteWriter out = new ByteWriter().signed(version).signed(versionWindow).signed(checksum);
    return out.signed(applied).signed(due).signed(late).signed(churn).signed(size).toArray();
  }
}
