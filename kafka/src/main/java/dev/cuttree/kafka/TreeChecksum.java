package dev.cuttree.kafka;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The checksum of a tree: the sum of its rows' hashes modulo 2<sup>64</sup>, as 16 hex digits.
 *
 * <p>A row's hash is the first eight bytes, big-endian, of the SHA-256 of its vertex, its parent
 * (empty for the root) and its weight in decimal, in UTF-8 and joined by the byte 0xFF. Being a
 * sum, the checksum ignores the order of rows and follows a delta at the cost of the delta.
 */
public final class TreeChecksum {
  private static final byte SEPARATOR = (byte) 0xFF;

  private final MessageDigest sha256;
  private long sum;

  /** Starts from the tree without rows. */
  public TreeChecksum() {
    this(0);
  }

  /** Starts from a tree whose {@link #value()} is known. */
  public TreeChecksum(long value) {
    try {
      sha256 = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
    sum = value;
  }

  /** Counts a row in. Names are in UTF-8, and the root's parent is null. */
  public void add(byte[] vertex, byte @Nullable [] parent, long weight) {
    sum += hash(vertex, parent, weight);
  }

  /** Takes a row out again. */
  public void remove(byte[] vertex, byte @Nullable [] parent, long weight) {
    sum -= hash(vertex, parent, weight);
  }

  /** The sum so far. */
  public long value() {
    return sum;
  }

  /** The sum as records carry it. */
  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(sum);
  }

  private long hash(byte[] vertex, byte @Nullable [] parent, long weight) {
    sha256.update(vertex);
    sha256.update(SEPARATOR);
    if (parent != null) {
      sha256.update(parent);
    }
    sha256.update(SEPARATOR);
    byte[] digits = Long.toString(weight).getBytes(StandardCharsets.US_ASCII);
    return ByteBuffer.wrap(sha256.digest(digits)).getLong();
  }
}
