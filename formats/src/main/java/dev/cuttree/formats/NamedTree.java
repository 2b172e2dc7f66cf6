package dev.cuttree.formats;

import dev.cuttree.engine.CutTree;
import java.util.function.IntFunction;

/** A cut tree with what it takes to print it: its vertices' names and its weights' scale. */
public record NamedTree(CutTree tree, IntFunction<String> names, Scale scale) {
  public String name(int vertex) {
    return names.apply(vertex);
  }
}
