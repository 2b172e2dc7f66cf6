package dev.cuttree.formats;

import dev.cuttree.engine.CutTree;
import dev.cuttree.formats.internal.read.SavedTree;
import dev.cuttree.formats.internal.source.Source;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A saved cut tree: a line of vertex, parent and weight, as {@link Tsv}, for each vertex but the
 * root.
 */
public record TreeFile(CutTree tree, VertexNames names, Scale scale) {
  public static void write(NamedTree named, Appendable out) throws IOException {
    CutTree tree = named.tree();
    for (int vertex = 0; vertex < tree.vertexCount(); vertex++) {
      if (vertex != tree.root()) {
        String weight = named.scale().format(tree.weight(vertex));
        Tsv.line(out, named.name(vertex), named.name(tree.parent(vertex)), weight);
      }
    }
  }

  /**
   * Reads a tree, plain or compressed, or from standard input for {@code -}.
   *
   * @throws InputException if the file cannot be read or its lines do not form one tree
   */
  public static TreeFile read(Path file) {
    return InputException.from(() -> read(Source.open(file, null, false)));
  }

  static TreeFile read(Source source) {
    SavedTree saved = SavedTree.read(source);
    return new TreeFile(saved.tree(), new VertexNames(saved.names()), new Scale(saved.places()));
  }

  public NamedTree named() {
    return new NamedTree(tree, names::name, scale);
  }
}
