package dev.cuttree.formats.drawing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.cuttree.engine.Dendrogram;
import dev.cuttree.formats.NamedTree;
import java.io.IOException;
import java.io.Writer;

/**
 * Writes a dendrogram as nested JSON. A leaf is {@code {"vertex"}} and a branch {@code
 * {"connectivity", "size", "children"}}, with {@code "folded"} where children are left out.
 */
public final class DendrogramJson {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private DendrogramJson() {}

  /** Writes the whole dendrogram. */
  public static void write(NamedTree tree, Writer out) throws IOException {
    if (tree.tree().vertexCount() == 0) {
      out.write("{\"connectivity\":0,\"size\":0,\"children\":[]}\n");
    } else {
      write(tree, Folding.none(tree.tree().dendrogram()), out);
    }
  }

  /** Writes the shown part of the dendrogram of a tree that has vertices. */
  public static void write(NamedTree tree, Folding folding, Writer out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      folding.walk(new Nodes(tree, folding, json));
    }
    out.write('\n');
  }

  private record Nodes(NamedTree tree, Folding folding, JsonGenerator json)
      implements Folding.Visitor {
    @Override
    public void enter(int node, int parent) throws IOException {
      Dendrogram dendrogram = folding.dendrogram();
      json.writeStartObject();
      if (dendrogram.isLeaf(node)) {
        json.writeStringField("vertex", tree.name(node));
        return;
      }
      json.writeFieldName("connectivity");
      json.writeNumber(tree.scale().format(dendrogram.level(node)));
      json.writeNumberField("size", dendrogram.size(node));
      if (folding.foldedBranches(node) > 0) {
        json.writeObjectFieldStart("folded");
        json.writeNumberField("node", node);
        json.writeNumberField("from", folding.firstFolded(node));
        json.writeNumberField("branches", folding.foldedBranches(node));
        json.writeNumberField("vertices", folding.foldedVertices(node));
        json.writeEndObject();
      }
      json.writeArrayFieldStart("children");
    }

    @Override
    public void leave(int node, int parent) throws IOException {
      if (!folding.dendrogram().isLeaf(node)) {
        json.writeEndArray();
      }
      json.writeEndObject();
    }
  }
}
