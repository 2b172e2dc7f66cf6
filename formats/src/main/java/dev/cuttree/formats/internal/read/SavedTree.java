package dev.cuttree.formats.internal.read;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.engine.CutTree;
import dev.cuttree.formats.internal.rows.Fields;
import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.source.Source;
import dev.cuttree.formats.internal.value.NameTable;
import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.formats.internal.value.ScaledWeights;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.DecimalMark;
import dev.cuttree.internal.fields.Decimals;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A cut tree as read from its file, with weights that carry {@code places} decimal places. */
public record SavedTree(CutTree tree, NameTable names, int places) {
  public static SavedTree read(Source source) {
    try (Cursor text = new Cursor(source, null)) {
      if (source.parts() != null) {
        throw new ReadException(source.name() + ": a workbook, where a saved tree is needed");
      }
      try {
        return read(text);
      } catch (BadValueException e) {
        throw text.error(e.reason());
      }
    }
  }

  private static SavedTree read(Cursor text) {
    Fields fields = new Fields(Delimiter.TAB, text::continuedLine);
    Decimals decimals = new Decimals(DecimalMark.POINT);
    NameTable names = new NameTable();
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
      weight[ends.getInt(2 * i)] = weights.take(i);
    }
    try {
      return new SavedTree(CutTree.of(parent, weight), names, weights.places());
    } catch (IllegalArgumentException e) {
      throw new ReadException(
          text.source().name() + ": the lines do not form one tree; is the file truncated?", e);
    }
  }
}
