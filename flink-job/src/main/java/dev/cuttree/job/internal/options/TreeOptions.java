package dev.cuttree.job.internal.options;

import dev.cuttree.engine.Algorithm;
import dev.cuttree.job.internal.settings.BuildSettings;
import dev.cuttree.job.internal.settings.Updates;
import java.io.Serializable;
import picocli.CommandLine.Option;

/** The options for how trees are built and written. */
public final class TreeOptions implements Serializable {
  private static final long serialVersionUID = 1;

  /** Writing a whole tree costs as much as very many mended versions. */
  private static final int MENDED_PER_FULL_TREE = 1000;

  @Option(
      names = "--updates",
      paramLabel = "rebuild|incremental",
      description = "Build each tree anew, or mend the last one. Default: rebuild.")
  private Updates updates = Updates.REBUILD;

  @Option(
      names = "--algorithm",
      paramLabel = "auto|a0..a5",
      description = "The cut-tree algorithm. Default: auto.")
  private Algorithm algorithm = Algorithm.AUTO;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description = "Threads per build. Default: the cores per slot.")
  private int threads;

  @Option(
      names = "--full-tree-every",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description =
          "Write every Nth tree whole and the others as deltas. Default: 1, or 1000 if incremental.")
  private int fullTreeEvery;

  public BuildSettings settings() {
    int usual = updates == Updates.INCREMENTAL ? MENDED_PER_FULL_TREE : 1;
    return new BuildSettings(
        updates, algorithm, threads, fullTreeEvery > 0 ? fullTreeEvery : usual);
  }
}
