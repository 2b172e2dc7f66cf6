package dev.cuttree.job.internal.decode;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.row.OperationField;
import dev.cuttree.job.internal.row.OperationField.Meaning;
import dev.cuttree.job.internal.row.Suspicions.Suspect;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells what the fields of an edge or a batch, beside those that the topic defines, say of it. */
final class OperationFields {
  private static final int MOST_KNOWN = 1000;

  private final OperationField op = new OperationField("op");
  private final Map<String, Optional<OperationField>> known = new HashMap<>();
  private Suspect lastSuspect = new Suspect("", "");

  /** The meaning of the value at the parser's token, under the field {@code op}. */
  Meaning ofOp(JsonParser json) throws IOException {
    return json.currentToken().isStructStart() ? Meaning.DOUBTFUL : op.meaning(json.getText());
  }

  /** As {@link #of}, but on a batch a number under a name such as "removed" may be a count. */
  Meaning ofBatch(String name, JsonParser json) throws IOException {
    OperationField field = field(name);
    boolean count =
        json.currentToken().isNumeric()
            && field != null
            && field.isFlag()
            && !FieldName.of(name).key().startsWith("is");
    if (count) {
      lastSuspect = new Suspect(name, "1");
      return json.getText().equals("1") ? Meaning.SUSPECT : Meaning.NOTHING;
    }
    return of(name, json);
  }

  /** The meaning of the value at the parser's token, which it then steps over. */
  Meaning of(String name, JsonParser json) throws IOException {
    JsonToken token = json.currentToken();
    if (token == JsonToken.START_OBJECT && OperationField.isEnvelope(name)) {
      return ofEnvelope(name, json);
    }
    OperationField field = field(name);
    if (field == null || token == JsonToken.VALUE_NULL) {
      json.skipChildren();
      return Meaning.NOTHING;
    } else if (token.isStructStart()) {
      return ofStructure(name, field, json);
    }
    Meaning meaning = field.meaning(json.getText());
    if (meaning == Meaning.SUSPECT) {
      lastSuspect = new Suspect(name, json.getText());
    }
    return meaning;
  }

  /** The value for which {@link Meaning#SUSPECT} was last returned. */
  Suspect lastSuspect() {
    return lastSuspect;
  }

  static String doubt(String name) {
    return "the field " + Words.quote(name) + " may mean a removal; say so with \"op\": \"remove\"";
  }

  /** An envelope may describe more than its edges, so what is doubtful there is only suspect. */
  private Meaning ofEnvelope(String name, JsonParser json) throws IOException {
    boolean removal = false;
    boolean suspect = false;
    for (String inner = json.nextFieldName(); inner != null; inner = json.nextFieldName()) {
      String path = name + "." + inner;
      boolean list = json.nextToken() == JsonToken.START_ARRAY;
      Meaning meaning = ofBatch(path, json);
      if (meaning == Meaning.DOUBTFUL) {
        lastSuspect =
            new Suspect(path, json.currentToken().isStructEnd() ? elided(list) : json.getText());
      }
      removal |= meaning == Meaning.REMOVE;
      suspect |= meaning == Meaning.DOUBTFUL || meaning == Meaning.SUSPECT;
    }
    return removal ? Meaning.REMOVE : suspect ? Meaning.SUSPECT : Meaning.NOTHING;
  }

  /** Neither a list of removed edges nor {@code "op": {"type": "delete"}} may go unnoticed. */
  private Meaning ofStructure(String name, OperationField field, JsonParser json)
      throws IOException {
    boolean list = json.currentToken() == JsonToken.START_ARRAY;
    boolean filled = false;
    boolean removal = false;
    for (int depth = 1; depth > 0; filled |= depth > 0) {
      JsonToken token = json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      removal |= token == JsonToken.VALUE_STRING && op.meaning(json.getText()) == Meaning.REMOVE;
    }
    if ((field.isFlag() && list && filled) || (field.isOp() && removal)) {
      return Meaning.DOUBTFUL;
    } else if (removal || (filled && (field.isOp() || field.isFlag()))) {
      lastSuspect = new Suspect(name, elided(list));
      return Meaning.SUSPECT;
    }
    return Meaning.NOTHING;
  }

  private static String elided(boolean list) {
    return list ? "[…]" : "{…}";
  }

  private @Nullable OperationField field(String name) {
    if (known.size() == MOST_KNOWN) {
      known.clear();
    }
    return name.length() > 40
        ? null
        : known
            .computeIfAbsent(name, it -> Optional.ofNullable(OperationField.ifLikely(it)))
            .orElse(null);
  }
}
