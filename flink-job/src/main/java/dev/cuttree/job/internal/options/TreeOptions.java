package dev.cuttree.job.internal.options;

import dev.cuttree.engine.Algorithm;
import dev.cuttree.job.internal.settings.BuildSettings;
import java.io.Serializable;
import picocli.CommandLine.Option;

/** The options for how trees are built and written. */
public final class TreeOptions implements Serializable {
  private static final long serialVersionUID = 1;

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
      description = "Write every Nth tree whole and the others as deltas. Default: 1.")
  private int fullTreeEvery = 1;

  public BuildSettings settings() {
    return new BuildSettings(algorithm, threads, fullTreeEvery);
  }
}
