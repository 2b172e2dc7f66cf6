package dev.cuttree.view.internal.trees;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** What a record of the trees topic says of itself, read without building its rows. */
public record ChunkHead(String graph, long version, boolean whole, int chunk, int chunks) {
  private static final JsonFactory JSON = new JsonFactory();
  private static final Set<String> FIELDS = Set.of("graph", "version", "kind", "chunk", "chunks");

  /**
   * Reads as far as it must.
   *
   * @throws IllegalArgumentException if it is no such record
   */
  public static ChunkHead of(byte[] value) {
    Map<String, String> found = new HashMap<>();
    try (JsonParser json = JSON.createParser(value)) {
      json.nextToken();
      for (String field;
          found.size() < FIELDS.size() && (field = json.nextFieldName()) != null;
          json.skipChildren()) {
        json.nextToken();
        if (FIELDS.contains(field)) {
          found.put(field, json.getText());
        }
      }
    } catch (IOException e) {
      throw new IllegalArgumentException("not a valid TreeChunk record: it is not JSON", e);
    }
    if (found.size() < FIELDS.size()) {
      throw new IllegalArgumentException("not a valid TreeChunk record: it lacks a field");
    }
    return new ChunkHead(
        found.getOrDefault("graph", ""),
        Long.parseLong(found.get("version")),
        "full".equals(found.get("kind")),
        Integer.parseInt(found.get("chunk")),
        Integer.parseInt(found.get("chunks")));
  }
}
