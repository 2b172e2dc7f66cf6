package dev.cuttree.formats;

/**
 * The addition or removal of an edge, as a file lists it.
 *
 * @param weight at least 1
 * @param time epoch milliseconds, or {@link #NO_TIME}
 */
public record EdgeEvent(String u, String v, long weight, long time, boolean removal) {
  /** The time of an edge that has none. */
  public static final long NO_TIME = Long.MIN_VALUE;

  public boolean hasTime() {
    return time != NO_TIME;
  }
}
