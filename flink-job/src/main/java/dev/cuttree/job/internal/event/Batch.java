package dev.cuttree.job.internal.event;

import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.kafka.internal.input.InputJson;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * The usable events of one input record, or of many from source topics, in binary form, and a
 * cursor over them. A batch travels and is stored as one byte array, so that an event costs no
 * object.
 *
 * <p>The header has the origin, the record's timestamp, the batch's time, whether the clock moves
 * to that time, and the number of events. Each event has a byte of flags, its index in the record,
 * two names in UTF-8, and its weight, time and origin where the flags say that it has its own.
 */
public final class Batch {
  private static final int REMOVAL = 1;
  private static final int WEIGHTED = 2;
  private static final int TIMED = 4;
  private static final int OWN_ORIGIN = 8;

  private static final int MOVES_CLOCK = 1;
  private static final int OF_SOURCES = 2;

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
  private int originStart;

  /**
   * What all events of a record share.
   *
   * @param time the time of events that state none
   * @param movesClock whether the clock moves to {@code time} after the last event
   * @param sourceTopics empty for a record of the edges topic. Otherwise the batch is folded from
   *     many records of these topics, each event has its own origin and time, and {@code time} is
   *     how far the topics had come.
   */
  public record Header(
      Origin origin, long timestamp, long time, boolean movesClock, List<String> sourceTopics) {
    public Header(Origin origin, long timestamp, long time, boolean movesClock) {
      this(origin, timestamp, time, movesClock, List.of());
    }

    public static Header ofSources(List<String> topics, long time) {
      return new Header(new Origin(0, 0), 0, time, false, topics);
    }

    public boolean isOfSources() {
      return !sourceTopics.isEmpty();
    }
  }

  /** Puts the cursor before the first event. */
  public Batch(byte[] bytes) {
    in = new ByteReader(bytes);
    Origin origin = Origin.read(in);
    long timestamp = in.signed();
    long sharedTime = in.signed();
    int kind = in.get();
    String[] topics = new String[(kind & OF_SOURCES) != 0 ? in.count() : 0];
    Arrays.setAll(topics, unused -> in.string());
    header = new Header(origin, timestamp, sharedTime, (kind & MOVES_CLOCK) != 0, List.of(topics));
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
    if ((flags & OWN_ORIGIN) != 0) {
      originStart = in.position();
      in.unsigned();
      in.unsigned();
      in.unsigned();
    }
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
  public int index() {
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

  /** The record that the current event came in. */
  public Origin origin() {
    if ((flags & OWN_ORIGIN) == 0) {
      return header.origin();
    }
    ByteReader own = new ByteReader(bytes());
    own.seek(originStart);
    return new Origin(header.sourceTopics().get(own.count()), own.count(), own.unsigned());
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
      begin(index, removal ? REMOVAL : 0, weight, time);
      events.sized(u.array(), 0, u.size()).sized(v.array(), 0, v.size());
      end(weight, time);
    }

    /** Adds the record's next edge, which has no time and whose names stand in {@code text}. */
    public void addPlain(byte[] text, int u, int uLength, int v, int vLength, long weight) {
      begin(size, 0, weight, Windows.NONE);
      events.sized(text, u, uLength).sized(text, v, vLength);
      end(weight, Windows.NONE);
    }

    /** Adds an event of the record that the header names. */
    public void add(int index, EdgeEvent event) {
      add(index, event, 0);
    }

    /** Adds an event of a source topic, given by its index in the header. */
    public void add(int index, EdgeEvent event, int topic, int partition, long offset) {
      add(index, event, OWN_ORIGIN);
      events.unsigned(topic).unsigned(partition).unsigned(offset);
    }

    private void add(int index, EdgeEvent event, int flags) {
      begin(index, flags | (event.removal() ? REMOVAL : 0), event.weight(), event.time());
      events.string(event.u()).string(event.v());
      end(event.weight(), event.time());
    }

    private void begin(int index, int known, long weight, long time) {
      int flags = known | (weight != 1 ? WEIGHTED : 0);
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
      out.signed(header.timestamp())
          .signed(header.time())
          .put((header.movesClock() ? MOVES_CLOCK : 0) | (header.isOfSources() ? OF_SOURCES : 0));
      if (header.isOfSources()) {
        out.unsigned(header.sourceTopics().size());
        header.sourceTopics().forEach(out::string);
      }
      int headerSize = out.unsigned(size).size();
      byte[] batch = Arrays.copyOf(out.array(), headerSize + events.size());
      System.arraycopy(events.array(), 0, batch, headerSize, events.size());
      return batch;
    }
  }
}
