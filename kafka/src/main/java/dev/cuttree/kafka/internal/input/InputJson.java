package dev.cuttree.kafka.internal.input;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Spells the parts of a record of the edges topic. */
public final class InputJson {
  private InputJson() {}

  /** A JSON string. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
    JsonStringEncoder.getInstance().quoteAsString(text, quoted);
    return quoted.append('"').toString();
  }

  /** An addition in its short form, which has no time. */
  public static String pair(String u, String v, long weight) {
    return "[" + quote(u) + "," + quote(v) + (weight == 1 ? "" : "," + weight) + "]";
  }

  /** An addition as an object. Its time is in epoch milliseconds, and null leaves a field out. */
  public static String addition(String u, String v, @Nullable Long weight, long time) {
    return object(u, v, weight == null ? "" : ",\"weight\":" + weight, time);
  }

  /** A removal. Its time is in epoch milliseconds, and null leaves it out. */
  public static String removal(String u, String v, @Nullable Long time) {
    return object(u, v, ",\"op\":\"remove\"", time);
  }

  /** The value of the field {@code watch}. */
  public static String watch(String id, Collection<String> vertices, long below) {
    String names = String.join(",", vertices.stream().map(InputJson::quote).toList());
    return "{\"id\":" + quote(id) + ",\"vertices\":[" + names + "],\"below\":" + below + "}";
  }

  private static String object(String u, String v, String fields, @Nullable Long time) {
    String at = time == null ? "" : ",\"time\":" + time;
    return "{\"u\":" + quote(u) + ",\"v\":" + quote(v) + fields + at + "}";
  }
}
