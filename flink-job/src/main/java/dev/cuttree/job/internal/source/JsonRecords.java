package dev.cuttree.job.internal.source;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.job.internal.event.EdgeEvent;
import dev.cuttree.job.internal.registry.JsonTrees;
import dev.cuttree.job.internal.registry.LogicalTypes;
import dev.cuttree.job.internal.row.JsonInput;
import dev.cuttree.job.internal.row.RowReader;
import dev.cuttree.job.internal.settings.Limits;
import java.io.IOException;

/** The format {@code json}: an edge per record, or an array of them. */
record JsonRecords(RowReader rows, boolean endsAreStated) {
  /** Reads text without building a tree, unless it turns out to be in Kafka Connect's wrapper. */
  void read(byte[] value, Parts out) throws IOException {
    byte[] text = JsonInput.text(value);
    if (text.length == 0 || text[0] != '{') {
      read(JsonTrees.read(text), out);
      return;
    }
    EdgeEvent edge;
    try {
      edge = rows.readObject(text);
    } catch (BadValueException e) {
      // The tree gives the same reason, unless the record is wrapped.
      edge = null;
    }
    if (edge != null && !rows.mayBeWrapped()) {
      out.edge(-1, edge);
    } else {
      read(JsonTrees.read(text), out);
    }
  }

  void read(JsonNode tree, Parts out) throws IOException {
    if (!endsAreStated && DebeziumRecords.isChange(tree)) {
      throw new BadValueException("this is a change event; read it with --source-format debezium");
    } else if (!tree.isContainerNode()) {
      throw new BadValueException(
          "a record must be a JSON object or an array; for lines, set --source-format csv");
    } else if (!tree.isArray() || tree.path(0).isValueNode()) {
      out.edge(-1, edge(rows, tree));
      return;
    }
    for (int i = 0, bad = 0; i < tree.size(); i++) {
      try {
        out.edge(i, edge(rows, tree.get(i)));
      } catch (BadValueException e) {
        if (++bad > Limits.BAD_EDGES) {
          throw new BadValueException(
              "past the limit of " + Limits.BAD_EDGES + " bad edges in a record");
        }
        out.flaw(i, e.reason(), tree.get(i).toString());
      }
    }
  }

  static EdgeEvent edge(RowReader rows, JsonNode row) throws IOException {
    try (JsonParser json = LogicalTypes.withoutSchema(row).traverse()) {
      json.nextToken();
      return rows.read(json, false);
    }
  }
}
