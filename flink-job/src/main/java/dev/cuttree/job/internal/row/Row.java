package dev.cuttree.job.internal.row;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cuttree.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One edge's fields, with nested objects flattened into dotted names. It is filled again for each
 * edge. Equal names are the same object, so that telling a familiar layout costs next to nothing.
 */
public final class Row {
  /** Objects that are keyed by data would otherwise fill the heap with names. */
  private static final int MOST_NAMES = 10_000;

  private static final int MOST_FIELDS = 1000;

  /** What a value was in its record. */
  public enum Type {
    NULL,
    TEXT,
    WHOLE,
    FRACTION,
    OTHER
  }

  /** A dotted name. */
  static final class Name {
    final String path;
    private final Map<String, Name> children = new HashMap<>(4);

    private Name(String path) {
      this.path = path;
    }
  }

  final List<Name> names = new ArrayList<>();
  private final List<Type> types = new ArrayList<>();
  private final List<String> values = new ArrayList<>();
  private Name root = new Name("");
  private int known;

  /**
   * Reads the object or array that starts at the parser's token. An array's fields are numbered
   * from 1.
   *
   * @return false if it has too many fields
   */
  public boolean read(JsonParser json) throws IOException {
    clear();
    if (json.currentToken() == JsonToken.START_OBJECT) {
      readObject(json, root);
    } else {
      for (int i = 1; json.nextToken() != JsonToken.END_ARRAY; i++) {
        readValue(json, child(root, String.valueOf(i)));
      }
    }
    return names.size() <= MOST_FIELDS;
  }

  /** Takes the cells of a line, numbered from 1. */
  boolean fill(List<String> cells) {
    clear();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      add(child(root, String.valueOf(i + 1)), cell.isEmpty() ? Type.NULL : Type.TEXT, cell);
    }
    return names.size() <= MOST_FIELDS;
  }

  Type type(int field) {
    return field < 0 ? Type.NULL : types.get(field);
  }

  public String value(int field) {
    return values.get(field);
  }

  public boolean isEmpty(int field) {
    return type(field) == Type.NULL || values.get(field).isEmpty();
  }

  void clear() {
    names.clear();
    types.clear();
    values.clear();
    if (known > MOST_NAMES) {
      root = new Name("");
      known = 0;
    }
  }

  /** The parser limits the depth. */
  private void readObject(JsonParser json, Name parent) throws IOException {
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      Name name = child(parent, field);
      if (json.nextToken() == JsonToken.START_OBJECT) {
        readObject(json, name);
      } else {
        readValue(json, name);
      }
    }
  }

  private void readValue(JsonParser json, Name name) throws IOException {
    Type type =
        switch (json.currentToken()) {
          case VALUE_NULL -> Type.NULL;
          case VALUE_STRING -> Type.TEXT;
          case VALUE_NUMBER_INT -> Type.WHOLE;
          case VALUE_NUMBER_FLOAT -> Type.FRACTION;
          default -> Type.OTHER;
        };
    add(name, type, json.getText());
    json.skipChildren();
  }

  void add(Name name, Type type, String value) {
    if (names.size() <= MOST_FIELDS) {
      names.add(name);
      types.add(type);
      values.add(value);
    }
  }

  private Name child(Name parent, String field) {
    if (names.size() > MOST_FIELDS) {
      return parent;
    }
    Name child = parent.children.get(field);
    if (child == null) {
      child = new Name(Words.cap(parent.path.isEmpty() ? field : parent.path + "." + field, 300));
      parent.children.put(field, child);
      known += 1 + field.length() / 100;
    }
    return child;
  }
}
