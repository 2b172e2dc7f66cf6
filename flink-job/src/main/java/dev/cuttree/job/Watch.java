package dev.cuttree.job;

import java.util.ArrayList;
import java.util.List;

/**
 * A standing question: is the lowest connectivity among these vertices under {@code below}?
 *
 * @param vertices all different
 */
record Watch(String id, List<String> vertices, long below) {
  static Watch read(ByteReader in) {
    String id = in.string();
    List<String> vertices = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      vertices.add(in.string());
    }
    return new Watch(id, vertices, in.unsigned());
  }

  ByteWriter write(ByteWriter out) {
    out.string(id).unsigned(vertices.size());
    vertices.forEach(out::string);
    return out.unsigned(below);
  }

  /** About what its vertices take on the heap. */
  long heapBytes() {
    return vertices.stream().mapToLong(name -> 48L + name.length()).sum();
  }

  /** The watch as the input topic spells it. */
  String toJson() {
    String names = String.join(",", vertices.stream().map(Text::json).toList());
    return "{\"id\":" + Text.json(id) + ",\"vertices\":[" + names + "],\"below\":" + below + "}";
  }
}
