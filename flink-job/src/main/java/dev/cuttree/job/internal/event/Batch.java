package dev.cuttree.job.internal.event;

import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.kafka.internal.input.InputJson;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The usable events of one input record in binary form, and a cursor over them. A batch travels and
 * is stored as one byte array, so that an event costs no object.
 *
 * <p>The header has the origin, the record's timestamp, the batch's time, whether the clock moves
 * to that time, and the number of events. Each event has a byte of flags, its index in the record,
 * two names in UTF-8, and its weight and time where the flags say that it has its own.
 */
public final class Batch {
  private static final int REMOVAL = 1;
  private static final int WEIGHTED = 2;
  private static final int TIMED = 4;

  private final ByteReader in;
  private final Header header;
  private final int size;

  private int start;
  private int flags;
  private int index;
  private int uStart;
  private int uLength;
  private int vStart;
  private int vLength;
  private long weight;
  private long time;

  /**
   * What all events of a record share.
   *
   * @param time the time of events that state none
   * @param movesClock whether the clock moves to {@code time} after the last event
   */
  public record Header(Origin origin, long timestamp, long time, boolean movesClock) {}

  /** Puts the cursor before the first event. */
  public Batch(byte[] bytes) {
    in = new ByteReader(bytes);
    header = new Header(Origin.read(in), in.signed(), in.signed(), in.get() != 0);
    size = in.count();
  }

  public Header header() {
    return header;
  }

  public int size() {
    return size;
  }

  public byte[] bytes() {
    return in.array();
  }

  /** Moves to the next event, if there is one. */
  public boolean next() {
    if (!in.hasMore()) {
      return false;
    }
    start = in.position();
    flags = in.get();
    index = in.count();
    uLength = in.count();
    uStart = in.skip(uLength);
    vLength = in.count();
    vStart = in.skip(vLength);
    weight = (flags & WEIGHTED) != 0 ? in.unsigned() : 1;
    time = (flags & TIMED) != 0 ? in.signed() : header.time();
    return true;
  }

  /** Where the current event lies, for {@link #moveTo}. */
  public int position() {
    return start;
  }

  public void moveTo(int position) {
    in.seek(position);
    next();
  }

  public boolean isRemoval() {
    return (flags & REMOVAL) != 0;
  }

  public boolean isLoop() {
    return Arrays.equals(bytes(), uStart, uStart + uLength, bytes(), vStart, vStart + vLength);
  }

  /** The event's index among the edges of its record, rejected ones included. */
  int index() {
    return index;
  }

  public int uStart() {
    return uStart;
  }

  public int uLength() {
    return uLength;
  }

  public int vStart() {
    return vStart;
  }

  public int vLength() {
    return vLength;
  }

  public long weight() {
    return weight;
  }

  public long time() {
    return time;
  }

  /** The current event as an edge of the input topic. */
  public String toJson() {
    String u = new String(bytes(), uStart, uLength, StandardCharsets.UTF_8);
    String v = new String(bytes(), vStart, vLength, StandardCharsets.UTF_8);
    return isRemoval() ? InputJson.removal(u, v, time) : InputJson.addition(u, v, weight, time);
  }

  /** Collects events. The header comes last, since JSON may state it after the edges. */
  public static final class Builder {
    private final ByteWriter events;
    private int size;

    public Builder() {
      this(0);
    }

    public Builder(int expectedBytes) {
      events = new ByteWriter(expectedBytes);
    }

    /** Adds an event; its time is {@link Windows#NONE} if it states none. */
    public void add(
        int index, ByteWriter u, ByteWriter v, boolean removal, long weight, long time) {
      begin(index, removal, weight, time);
      events.sized(u.array(), 0, u.size()).sized(v.array(), 0, v.size());
      end(weight, time);
    }

    /** Adds the record's next edge, which has no time and whose names stand in {@code text}. */
    public void addPlain(byte[] text, int u, int uLength, int v, int vLength, long weight) {
      begin(size, false, weight, Windows.NONE);
      events.sized(text, u, uLength).sized(text, v, vLength);
      end(weight, Windows.NONE);
    }

    private void begin(int index, boolean removal, long weight, long time) {
      int flags = (removal ? REMOVAL : 0) | (weight != 1 ? WEIGHTED : 0);
      events.put(flags | (time != Windows.NONE ? TIMED : 0)).unsigned(index);
    }

    private void end(long weight, long time) {
      if (weight != 1) {
        events.unsigned(weight);
      }
      if (time != Windows.NONE) {
        events.signed(time);
      }
      size++;
    }

    /** Adds the current event of a batch with the same header. */
    public void copy(Batch source) {
      events.put(source.bytes(), source.start, source.in.position() - source.start);
      size++;
    }

    public int size() {
      return size;
    }

    public int eventBytes() {
      return events.size();
    }

    public byte[] build(Header header) {
      ByteWriter out = header.origin().write(new ByteWriter());
      out.signed(header.timestamp()).signed(header.time()).put(header.movesClock() ? 1 : 0);
      int headerSize = out.unsigned(size).size();
      byte[] batch = Arrays.copyOf(out.array(), headerSize + events.size());
      System.arraycopy(events.array(), 0, batch, headerSize, events.size());
      return batch;
    }
  }
}
