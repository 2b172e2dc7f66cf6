package dev.cuttree.formats.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.cuttree.formats.internal.rows.Literals;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.text.Words;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A stream of JSON, whose objects it flattens to dotted names and whose arrays to rows. */
final class JsonValues {
  static final int MAX_DEPTH = 100;

  /** It also takes what JavaScript and Python print, short of bare words. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Cursor.MAX_LINE).build())
          .build();

  private final Cursor text;
  private final JsonParser parser;

  /** Reads {@code characters}, and blames {@code text} for their faults. */
  JsonValues(Cursor text, Reader characters) {
    this.text = text;
    try {
      parser = FACTORY.createParser(characters);
    } catch (IOException e) {
      throw text.source().unreadable(e);
    }
  }

  /** The next token, or null at the end. */
  @Nullable JsonToken next() {
    try {
      JsonToken token = parser.nextToken();
      if (depth() > MAX_DEPTH) {
        throw error("the JSON is nested more than " + MAX_DEPTH + " deep");
      }
      return token;
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  @Nullable JsonToken token() {
    return parser.currentToken();
  }

  /** Moves to the next item of an array or value of an object, and says whether there is one. */
  boolean nextInside() {
    JsonToken token = next();
    token = token == JsonToken.FIELD_NAME ? next() : token;
    return token != null && !token.isStructEnd();
  }

  /** The name of the field whose value is at hand. */
  String name() {
    try {
      return Objects.requireNonNullElse(parser.currentName(), "");
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  long line() {
    return parser.currentTokenLocation().getLineNr();
  }

  /** How many arrays and objects are open, one that starts here included. */
  int depth() {
    return parser.getParsingContext().getNestingDepth();
  }

  boolean atObject() {
    return token() == JsonToken.START_OBJECT;
  }

  boolean atArray() {
    return token() == JsonToken.START_ARRAY;
  }

  /** Passes over the value at hand. */
  void skip() {
    if (atObject() || atArray()) {
      while (nextInside()) {
        skip();
      }
    }
  }

  /** The object at hand, with the fields of those inside it under dotted names. */
  Map<String, String> record() {
    Map<String, String> record = new LinkedHashMap<>();
    flatten("", record);
    return record;
  }

  private void flatten(String prefix, Map<String, String> record) {
    while (nextInside()) {
      String name = prefix + name();
      if (atObject()) {
        flatten(name + ".", record);
      } else {
        record.put(name, field());
      }
    }
  }

  /** The array at hand. */
  List<String> items() {
    List<String> items = new ArrayList<>();
    while (nextInside()) {
      items.add(field());
    }
    return items;
  }

  /**
   * The value at hand as a table would hold it: null is empty, and a list or object is spelled out.
   */
  String field() {
    if (atObject()) {
      return record().entrySet().stream()
          .map(it -> literal(it.getKey()) + ": " + literal(it.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (atArray()) {
      return items().stream().map(JsonValues::literal).collect(Collectors.joining(", ", "[", "]"));
    }
    try {
      return token() == JsonToken.VALUE_NULL
              || (token() == JsonToken.VALUE_NUMBER_FLOAT && parser.getText().equals("NaN"))
          ? ""
          : parser.getText();
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /**
   * What is spelled out already stays so: quoting it again would double its length at each level.
   */
  private static String literal(String value) {
    return Decimals.digits(value) >= 0 || Literals.items(value) != null
        ? value
        : "'" + value.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  ReadException error(String cause) {
    return text.errorAt(Math.max(parser.currentLocation().getLineNr(), 1), cause);
  }

  private ReadException damaged(IOException e) {
    String cause =
        e instanceof JsonProcessingException json
            ? json.getOriginalMessage()
            : String.valueOf(e.getMessage());
    return error(
        "the JSON is damaged or truncated: "
            + Words.oneLine(
                Words.cap(
                    cause.replaceFirst("(?s)( \\((start marker|for \\w+ starting)|, from `).*", ""),
                    200)));
  }
}
