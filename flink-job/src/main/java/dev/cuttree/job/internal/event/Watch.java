package dev.cuttree.job.internal.event;

import dev.cuttree.kafka.internal.input.InputJson;
import java.util.ArrayList;
import java.util.List;

/**
 * A standing question: is the lowest connectivity among these vertices under {@code below}?
 *
 * @param vertices all different
 */
public record Watch(String id, List<String> vertices, long below) {
  public static Watch read(ByteReader in) {
    String id = in.string();
    List<String> vertices = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      vertices.add(in.string());
    }
    return new Watch(id, vertices, in.unsigned());
  }

  public ByteWriter write(ByteWriter out) {
    out.string(id).unsigned(vertices.size());
    vertices.forEach(out::string);
    return out.unsigned(below);
  }

  /** About what its vertices take on the heap. */
  public long heapBytes() {
    return vertices.stream().mapToLong(name -> 48L + name.length()).sum();
  }

  /** The watch as the input topic spells it. */
  public String toJson() {
    return InputJson.watch(id, vertices, below);
  }
}
