package dev.cuttree.engine;

import java.util.List;

/** A finished cut tree, and how the stages shared the work. */
public final class Build {
  private final CutTree tree;
  private final List<Stage> stages;
  private final long work;

  Build(CutTree tree, List<Stage> stages, long work) {
    this.tree = tree;
    this.stages = List.copyOf(stages);
    this.work = work;
  }

  /** Returns the tree. */
  public CutTree tree() {
    return tree;
  }

  /** Returns the stages in the order they ran. Their cuts add up to the tree's edges. */
  public List<Stage> stages() {
    return stages;
  }

  /** Returns the arcs scanned or copied after the linear reductions: a cost without a clock. */
  long work() {
    return work;
  }
}
