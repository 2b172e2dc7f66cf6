package dev.cuttree.job.internal.decode;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.row.OperationField;
import dev.cuttree.job.internal.row.OperationField.Meaning;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Tells what the fields of an edge or a batch, beside those that the topic defines, say of it. */
final class OperationFields {
  private static final int MOST_KNOWN = 1000;

  private final OperationField op = new OperationField("op");
  private final Map<String, Optional<OperationField>> known = new HashMap<>();

  /** The meaning of the value at the parser's token, under the field {@code op}. */
  Meaning ofOp(JsonParser json) throws IOException {
    return json.currentToken().isStructStart() ? Meaning.DOUBTFUL : op.meaning(json.getText());
  }

  /** The meaning of the value at the parser's token, which it then steps over. */
  Meaning of(String name, JsonParser json) throws IOException {
    if (known.size() == MOST_KNOWN) {
      known.clear();
    }
    OperationField field =
        name.length() > 40
            ? null
            : known
                .computeIfAbsent(name, it -> Optional.ofNullable(OperationField.ifLikely(it)))
                .orElse(null);
    JsonToken token = json.currentToken();
    if (field == null || token == JsonToken.VALUE_NULL) {
      json.skipChildren();
      return Meaning.NOTHING;
    } else if (token == JsonToken.START_ARRAY && field.isFlag()) {
      // A list of removed edges, which must not go unnoticed.
      boolean empty = json.nextToken() == JsonToken.END_ARRAY;
      for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
        json.skipChildren();
      }
      return empty ? Meaning.NOTHING : Meaning.DOUBTFUL;
    } else if (token.isStructStart()) {
      json.skipChildren();
      return Meaning.NOTHING;
    }
    return field.meaning(json.getText());
  }

  static String doubt(String name) {
    return "the field " + Words.quote(name) + " may mean a removal; say so with \"op\": \"remove\"";
  }
}
