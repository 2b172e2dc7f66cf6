package dev.cuttree.formats.drawing;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.Dendrogram;
import dev.cuttree.formats.NamedTree;
import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;

/**
 * Writes a dendrogram in Newick's notation. A branch is labelled with its connectivity, and its
 * length is how much that exceeds its parent's. All leaves end just past the highest connectivity.
 */
public final class DendrogramNewick {
  /** Without quotes, an underscore would stand for a space. */
  private static final Pattern BARE = Pattern.compile("[A-Za-z0-9.-]+");

  private DendrogramNewick() {}

  public static void write(NamedTree named, Writer out) throws IOException {
    CutTree tree = named.tree();
    if (tree.vertexCount() > 0) {
      long highest = 0;
      for (int vertex = 0; vertex < tree.vertexCount(); vertex++) {
        highest = Math.max(highest, vertex == tree.root() ? 0 : tree.weight(vertex));
      }
      Dendrogram dendrogram = tree.dendrogram();
      Folding.none(dendrogram).walk(new Nodes(named, dendrogram, highest + 1, out));
    }
    out.write(";\n");
  }

  private record Nodes(NamedTree tree, Dendrogram dendrogram, long leafLevel, Writer out)
      implements Folding.Visitor {
    @Override
    public void enter(int node, int parent) throws IOException {
      if (parent != Folding.NO_PARENT && node != dendrogram.child(parent, 0)) {
        out.write(',');
      }
      if (!dendrogram.isLeaf(node)) {
        out.write('(');
      }
    }

    @Override
    public void leave(int node, int parent) throws IOException {
      long level = dendrogram.isLeaf(node) ? leafLevel : dendrogram.level(node);
      if (dendrogram.isLeaf(node)) {
        String name = tree.name(node);
        out.write(BARE.matcher(name).matches() ? name : "'" + name.replace("'", "''") + "'");
      } else {
        out.write(")" + tree.scale().format(level));
      }
      if (parent != Folding.NO_PARENT) {
        out.write(":" + tree.scale().format(level - dendrogram.level(parent)));
      }
    }
  }
}
