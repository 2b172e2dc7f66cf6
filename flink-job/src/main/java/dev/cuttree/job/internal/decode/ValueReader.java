package dev.cuttree.job.internal.decode;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.EpochUnit;
import dev.cuttree.job.internal.event.ByteWriter;
import dev.cuttree.job.internal.row.EventTimes;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.kafka.internal.input.NameRule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names, times and weights of an input record at the parser's current token. A bad value
 * does not throw: it is stepped over and noted, so that one bad edge does not cost the others.
 */
final class ValueReader {
  private final JsonParser json;
  private final long timestamp;
  private @Nullable String problem;

  ValueReader(JsonParser json, long timestamp) {
    this.json = json;
    this.timestamp = timestamp;
  }

  /** Notes a problem unless there already is one, and steps over the current value. */
  void refuse(String reason) throws IOException {
    note(reason);
    json.skipChildren();
  }

  void note(String reason) {
    if (problem == null) {
      problem = reason;
    }
  }

  /** The first problem since the last call, if any. */
  @Nullable String takeProblem() {
    String taken = problem;
    problem = null;
    return taken;
  }

  /** Reads a name into {@code into}, as UTF-8. */
  void name(String what, ByteWriter into) throws IOException {
    into.clear();
    JsonToken token = json.currentToken();
    if (token != JsonToken.VALUE_STRING && token != JsonToken.VALUE_NUMBER_INT) {
      refuse(what + " must be a string or a whole number");
      return;
    }
    int length = json.getTextLength();
    boolean fits = length > 0 && length <= Limits.NAME_BYTES;
    if (!fits || !into.putAscii(json.getTextCharacters(), json.getTextOffset(), length)) {
      String flaw = NameRule.flaw(json.getText());
      if (flaw == null) {
        into.put(json.getText().getBytes(StandardCharsets.UTF_8));
      } else {
        note(what + " " + flaw);
      }
    }
  }

  String name(String what) throws IOException {
    ByteWriter utf8 = new ByteWriter();
    name(what, utf8);
    return new String(utf8.array(), 0, utf8.size(), StandardCharsets.UTF_8);
  }

  /** Reads a whole number of at least 1. One that is spelled {@code 3.0} passes. */
  long positive(String what) throws IOException {
    long value = 0;
    if (isLong()) {
      value = json.getLongValue();
    } else if (json.currentToken() == JsonToken.VALUE_NUMBER_FLOAT) {
      try {
        value = json.getDecimalValue().longValueExact();
      } catch (ArithmeticException | NumberFormatException e) {
        value = 0;
      }
    }
    if (value < 1) {
      refuse(what + " must be a whole number from 1 to " + Long.MAX_VALUE);
    }
    return value;
  }

  /** Reads a time, in epoch milliseconds, or {@link Windows#NONE} for null. */
  long time() throws IOException {
    JsonToken token = json.currentToken();
    long time;
    if (token == JsonToken.VALUE_NULL) {
      return Windows.NONE;
    } else if (isLong()) {
      time = json.getLongValue();
    } else if (token.isNumeric()) {
      time = (long) Math.floor(json.getDoubleValue());
    } else {
      try {
        time = EventTimes.parseText(json.getText(), EpochUnit.MS);
      } catch (BadValueException e) {
        refuse(
            "a time must be epoch milliseconds or a date, such as ISO-8601's 2026-03-01T12:00:00Z");
        return Windows.NONE;
      }
    }
    checkTime(time);
    return time;
  }

  void checkTime(long time) {
    String flaw = EventTimes.flaw(time, timestamp);
    if (flaw != null) {
      note(flaw);
    }
  }

  private boolean isLong() throws IOException {
    return json.currentToken() == JsonToken.VALUE_NUMBER_INT
        && json.getNumberType() != JsonParser.NumberType.BIG_INTEGER;
  }
}
