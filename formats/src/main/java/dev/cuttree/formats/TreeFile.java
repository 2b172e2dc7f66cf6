package dev.cuttree.formats;

import static dev.cuttree.formats.InputException.quote;

import dev.cuttree.engine.CutTree;
import dev.cuttree.formats.ReadOptions.DecimalMark;
import dev.cuttree.formats.ReadOptions.Delimiter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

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
    return read(Source.open(file, null, false));
  }

  static TreeFile read(Source source) {
    try (Text text = new Text(source, null)) {
      try {
        return read(text);
      } catch (BadValueException e) {
        throw e.at(source.name(), text.line());
      }
    }
  }

  private static TreeFile read(Text text) {
    Fields fields = new Fields(Delimiter.TAB, text::continuedLine);
    Decimals decimals = new Decimals(DecimalMark.POINT);
    VertexNames names = new VertexNames();
    IntArrayList ends = new IntArrayList();
    ScaledWeights weights = new ScaledWeights(null);
    BitSet hasParent = new BitSet();
    while (text.nextLine()) {
      String line = text.restOfLine();
      if (line.isBlank()) {
        continue;
      }
      List<String> row = fields.split(line);
      if (row.size() != 3 || row.contains("")) {
        throw text.error(
            "a tree as `cuttree build` saves it has a vertex, its parent and a weight,"
                + " separated by tabs; found "
                + quote(line));
      }
      int vertex = names.intern(row.get(0));
      if (hasParent.get(vertex)) {
        throw text.error("not a tree: " + quote(row.get(0)) + " has a second parent");
      }
      hasParent.set(vertex);
      ends.add(vertex);
      ends.add(names.intern(row.get(1)));
      weights.add(decimals.weight(row.get(2)));
    }
    int[] parent = new int[names.size()];
    long[] weight = new long[names.size()];
    Arrays.fill(parent, -1);
    for (int i = 0; i < weights.size(); i++) {
      parent[ends.getInt(2 * i)] = ends.getInt(2 * i + 1);
      weight[ends.getInt(2 * i)] = weights.get(i);
    }
    try {
      return new TreeFile(CutTree.of(parent, weight), names, weights.scale());
    } catch (IllegalArgumentException e) {
      throw new InputException(
          text.source().name() + ": the lines do not form one tree; is the file truncated?", e);
    }
  }

  public NamedTree named() {
    return new NamedTree(tree, names::name, scale);
  }
}
