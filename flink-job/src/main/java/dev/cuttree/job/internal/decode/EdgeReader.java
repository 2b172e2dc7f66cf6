package dev.cuttree.job.internal.decode;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cuttree.job.internal.event.Batch;
import dev.cuttree.job.internal.event.ByteWriter;
import dev.cuttree.job.internal.row.OperationField.Meaning;
import dev.cuttree.job.internal.row.RemovalWords;
import dev.cuttree.job.internal.row.Suspicions.Suspect;
import dev.cuttree.job.internal.settings.Windows;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one edge at a time, in its array or its object form, without allocating. */
final class EdgeReader {
  private static final String SHAPE = "an edge must be [u, v], [u, v, weight] or an object";

  private final JsonParser json;
  private final ValueReader values;
  private final ValueReader weights;
  private final boolean weighted;
  private final ByteWriter u = new ByteWriter();
  private final ByteWriter v = new ByteWriter();
  private final OperationFields operations;
  private final boolean removalByDefault;
  private boolean removal;
  private boolean opStated;
  private boolean otherNames;
  private @Nullable String doubt;
  private @Nullable Suspect suspect;
  private long weight;
  private long time;

  /** Unless {@code weighted}, weights are not even looked at. */
  EdgeReader(
      JsonParser json,
      long timestamp,
      boolean weighted,
      OperationFields operations,
      boolean removalByDefault) {
    this.operations = operations;
    this.removalByDefault = removalByDefault;
    this.json = json;
    this.values = new ValueReader(json, timestamp);
    // A bad weight is noted apart, since an edge may turn out to be a removal after stating it.
    this.weights = new ValueReader(json, timestamp);
    this.weighted = weighted;
  }

  /** Adds the edge at the current token to {@code batch}, or returns what is wrong with it. */
  @Nullable String read(int index, Batch.Builder batch) throws IOException {
    u.clear();
    v.clear();
    removal = removalByDefault;
    opStated = false;
    otherNames = false;
    doubt = null;
    suspect = null;
    weight = 1;
    time = Windows.NONE;
    if (json.currentToken() == JsonToken.START_ARRAY) {
      readArray();
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      readObject();
    } else {
      values.note(SHAPE);
    }
    if (doubt != null && !opStated) {
      values.note(doubt);
    }
    if (u.size() == 0 || v.size() == 0) {
      values.note("an edge needs two vertices, u and v");
    }
    String badWeight = weights.takeProblem();
    if (badWeight != null && !removal) {
      values.note(badWeight);
    }
    String problem = values.takeProblem();
    if (problem == null) {
      batch.add(index, u, v, removal, removal ? 1 : weight, time);
    }
    return problem;
  }

  private void readArray() throws IOException {
    for (int i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
      switch (i) {
        case 0 -> values.name("a vertex", u);
        case 1 -> values.name("a vertex", v);
        case 2 -> readThird();
        default -> values.refuse(SHAPE);
      }
    }
  }

  /** Whether the last edge was an object without u and v, whose ends may have other names. */
  boolean hadOtherNames() {
    return otherNames;
  }

  /** What makes it uncertain that the last edge is the addition that it was taken for, or null. */
  @Nullable Suspect suspect() {
    return removal || opStated ? null : suspect;
  }

  private void readThird() throws IOException {
    if (json.currentToken() == JsonToken.VALUE_STRING && RemovalWords.isRemoval(json.getText())) {
      removal = true;
    } else {
      readWeight();
    }
  }

  private void readObject() throws IOException {
    otherNames = true;
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      json.nextToken();
      otherNames &= !field.equals("u") && !field.equals("v");
      switch (field) {
        case "u" -> values.name("a vertex", u);
        case "v" -> values.name("a vertex", v);
        case "weight" -> readWeight();
        case "time" -> time = values.time();
        case "op" -> readOperation();
        default -> readOther(field);
      }
    }
  }

  private void readWeight() throws IOException {
    if (weighted && json.currentToken() != JsonToken.VALUE_NULL) {
      weight = weights.positive("a weight");
    } else {
      json.skipChildren();
    }
  }

  private void readOperation() throws IOException {
    if (json.currentToken() != JsonToken.VALUE_NULL) {
      Meaning meaning = operations.ofOp(json);
      opStated = true;
      removal = meaning == Meaning.REMOVE;
      if (!removal && meaning != Meaning.ADD) {
        values.refuse("op must be \"add\" or \"remove\"");
      }
    }
  }

  private void readOther(String field) throws IOException {
    Meaning meaning = operations.of(field, json);
    removal |= meaning == Meaning.REMOVE && !opStated;
    if (meaning == Meaning.DOUBTFUL) {
      doubt = OperationFields.doubt(field);
    } else if (meaning == Meaning.SUSPECT) {
      suspect = operations.lastSuspect();
    }
  }
}
