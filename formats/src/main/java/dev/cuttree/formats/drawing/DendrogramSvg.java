package dev.cuttree.formats.drawing;

import dev.cuttree.engine.Dendrogram;
import dev.cuttree.formats.NamedTree;
import dev.cuttree.internal.text.Words;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongAVLTreeSet;
import it.unimi.dsi.fastutil.longs.LongSortedSet;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Draws a dendrogram with connectivity rising to the right and a row for each vertex. Past a number
 * of rows, the smallest branches are folded into wedges. The levels that are drawn are evenly
 * spaced, so that a few very high ones do not squeeze the rest.
 */
public final class DendrogramSvg {
  private static final int ROW = 16;
  private static final int LEFT = 24;
  private static final int TOP = 76;
  private static final int LEVELS_WIDTH = 640;
  private static final int STUB = 24;
  private static final int CHARACTER_WIDTH = 8;

  private final NamedTree tree;
  private final Folding folding;
  private final Dendrogram dendrogram;
  private final Svg svg;
  private long[] levels = {};
  private int rows;
  private double right;

  private DendrogramSvg(NamedTree tree, Folding folding, Svg svg) {
    this.tree = tree;
    this.folding = folding;
    this.svg = svg;
    dendrogram = folding.dendrogram();
  }

  public static void write(NamedTree tree, int maxRows, Writer out) throws IOException {
    Svg svg = new Svg();
    int vertices = tree.tree().vertexCount();
    svg.text(
        "title",
        LEFT,
        26,
        "Connectivity dendrogram of " + Words.count(vertices, "vertex", "vertices"));
    int rows = 0;
    double right = 0;
    if (vertices > 0) {
      Dendrogram dendrogram = tree.tree().dendrogram();
      DendrogramSvg drawing =
          new DendrogramSvg(tree, Folding.toRows(dendrogram, dendrogram.root(), 0, maxRows), svg);
      drawing.draw();
      rows = drawing.rows;
      right = drawing.right;
    }
    svg.write((int) Math.max(right, LEFT + LEVELS_WIDTH) + LEFT, TOP + (rows + 1) * ROW, out);
  }

  private void draw() throws IOException {
    Survey survey = new Survey();
    folding.walk(survey);
    levels = survey.shownLevels.toLongArray();
    svg.text(
        "quiet", LEFT, 44, "Each fork joins vertices whose connectivity is the number above it.");
    double free = 0;
    for (long level : levels) {
      String label = tree.scale().format(level);
      double half = label.length() * CHARACTER_WIDTH / 2.0;
      if (x(level) - half >= free) {
        svg.line("grid", x(level), TOP - 8, x(level), TOP + survey.shownRows * ROW);
        svg.text("quiet middle", x(level), TOP - 12, label);
        free = x(level) + half + CHARACTER_WIDTH;
      }
    }
    folding.walk(new Branches());
  }

  private double x(long level) {
    double step = Math.min(80, (double) LEVELS_WIDTH / Math.max(levels.length - 1, 1));
    return LEFT + Arrays.binarySearch(levels, level) * step;
  }

  private double labelRow(String style, double x, String label) {
    double y = TOP + (rows++ + 0.5) * ROW;
    svg.text(style, x + STUB + 4, y + 4, label);
    right = Math.max(right, x + STUB + 4 + Math.min(label.length(), 120) * CHARACTER_WIDTH);
    return y;
  }

  private final class Survey implements Folding.Visitor {
    private final LongSortedSet shownLevels = new LongAVLTreeSet();
    private int shownRows;

    @Override
    public void enter(int node, int parent) {
      if (!dendrogram.isLeaf(node)) {
        shownLevels.add(dendrogram.level(node));
      }
    }

    @Override
    public void leave(int node, int parent) {
      shownRows += dendrogram.isLeaf(node) || folding.foldedBranches(node) > 0 ? 1 : 0;
    }
  }

  private final class Branches implements Folding.Visitor {
    /** For each open fork, the heights at which its arms leave it. */
    private final Deque<DoubleArrayList> arms = new ArrayDeque<>();

    @Override
    public void enter(int node, int parent) {
      arms.push(new DoubleArrayList());
    }

    @Override
    public void leave(int node, int parent) {
      DoubleArrayList own = arms.pop();
      double parentX = parent == Folding.NO_PARENT ? LEFT : x(dendrogram.level(parent));
      double x = dendrogram.isLeaf(node) ? parentX + STUB : x(dendrogram.level(node));
      if (dendrogram.isLeaf(node)) {
        own.add(labelRow("", parentX, tree.name(node)));
      } else if (folding.foldedBranches(node) > 0) {
        String label = Words.count(folding.foldedVertices(node), "vertex", "vertices");
        own.add(labelRow("quiet", x, own.isEmpty() ? label : label.replace(" ", " more ")));
        svg.wedge(x, own.topDouble(), STUB, ROW - 4);
      }
      double y = (own.getDouble(0) + own.topDouble()) / 2;
      if (own.size() > 1) {
        svg.line("branch", x, own.getDouble(0), x, own.topDouble());
      }
      if (parent != Folding.NO_PARENT) {
        svg.line("branch", parentX, y, x, y);
        arms.element().add(y);
      }
    }
  }
}
