package dev.cuttree.job.internal.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.EpochUnit;
import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.event.EdgeEvent;
import dev.cuttree.job.internal.row.EventTimes;
import dev.cuttree.job.internal.row.RowReader;
import dev.cuttree.job.internal.settings.Windows;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The format {@code debezium}: change events of a table with a row for each tie. */
record DebeziumRecords(RowReader rows, RowReader oldRows, @Nullable String graphField) {
  private static final String IDENTITY = "; give the table REPLICA IDENTITY FULL";

  /** A record's key, which is decoded only where it matters. It is missing if it is unreadable. */
  interface Key {
    JsonNode get() throws InterruptedException;
  }

  static boolean isChange(JsonNode tree) {
    return tree.path("op").isTextual()
        && tree.path("source").isObject()
        && (tree.has("before") || tree.has("after"));
  }

  void read(JsonNode change, Key key, Parts out) throws IOException, InterruptedException {
    if (change.isNull()) {
      return;
    } else if (!change.path("op").isTextual()) {
      List<String> fields = change.properties().stream().limit(30).map(Map.Entry::getKey).toList();
      throw new BadValueException(
          "this is no change event, as it lacks 'op'; its fields are "
              + String.join(", ", fields)
              + "; for plain rows, set --source-format json");
    }
    JsonNode stamp = change.at("/source/ts_ms");
    long time =
        stamp.isMissingNode() || stamp.isNull()
            ? Windows.NONE
            : EventTimes.parse(stamp.asText(), EpochUnit.MS);
    out.orderBy(change.at("/source/lsn").asLong(change.at("/source/pos").asLong()));
    String op = change.get("op").textValue();
    switch (op) {
      case "c", "r" -> out.edge(-1, after(change).at(time));
      case "d" -> {
        EdgeEvent before = before(change, key);
        if (before == null) {
          throw new BadValueException(
              "a delete does not say which edge is gone, as 'before' lacks its ends"
                  + IDENTITY
                  + found(change));
        }
        out.edge(-1, before.at(time));
      }
      case "u" -> update(change, time, key, out);
      case "t" ->
          throw new BadValueException(
              "the table was truncated, which names no rows, so its edges stay in the graph");
      default ->
          throw new BadValueException(
              "a change event's op must be c, r, u or d, not " + Words.quote(op));
    }
  }

  /** The old row goes even if the new one is unusable, and the other way round. */
  private void update(JsonNode change, long time, Key key, Parts out)
      throws IOException, InterruptedException {
    EdgeEvent before = before(change, key);
    EdgeEvent after;
    try {
      after = after(change);
    } catch (BadValueException e) {
      if (before != null) {
        out.edge(-1, before.at(time));
      }
      out.flaw(-1, e.reason(), null);
      return;
    }
    out.edge(-1, (before != null ? before : after.asRemoval()).at(time));
    out.edge(-1, after.at(time));
    // A change of the key comes as a delete, so ends that are part of it have stayed the same.
    if (before == null) {
      JsonNode columns = key.get();
      if (columns.isObject() && !rows.ends().stream().allMatch(columns::has)) {
        out.flaw(
            -1,
            "an update's new row counts, but if its ends have changed the old edge stays, as 'before' is missing"
                + IDENTITY,
            null);
      }
    }
  }

  private EdgeEvent after(JsonNode change) throws IOException {
    JsonNode row = change.path("after");
    if (!row.isObject()) {
      throw new BadValueException("the change event lacks its row, 'after'");
    }
    return JsonRecords.edge(rows, row);
  }

  /** The removal of the old row, or null if its ends are not there. */
  private @Nullable EdgeEvent before(JsonNode change, Key key)
      throws IOException, InterruptedException {
    if (!change.path("before").isObject()) {
      return null;
    }
    try {
      EdgeEvent old = JsonRecords.edge(oldRows, change.get("before"));
      return isFilledIn(old, key) ? null : old.asRemoval();
    } catch (BadValueException e) {
      return null;
    }
  }

  /**
   * By default the database tells only the old row's key, and Debezium fills the other columns with
   * zeros. That shows where every column which names the edge is in the key, or blank.
   */
  private boolean isFilledIn(EdgeEvent old, Key key) throws InterruptedException {
    Map<String, Boolean> blank = new HashMap<>();
    blank.put(oldRows.ends().get(0), old.u().equals("0"));
    blank.put(oldRows.ends().get(1), old.v().equals("0"));
    if (graphField != null) {
      blank.put(graphField, old.graph() == null || old.graph().equals("0"));
    }
    if (!blank.containsValue(true)) {
      return false;
    }
    blank.keySet().removeIf(key.get()::has);
    return !blank.isEmpty() && !blank.containsValue(false);
  }

  private static String found(JsonNode change) {
    List<String> fields =
        change.path("before").properties().stream().limit(30).map(Map.Entry::getKey).toList();
    return fields.isEmpty()
        ? ""
        : ", or check --source-fields against its fields: " + String.join(", ", fields);
  }
}
