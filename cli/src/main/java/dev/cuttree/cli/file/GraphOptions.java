package dev.cuttree.cli.file;

import dev.cuttree.cli.input.FileOptions;
import dev.cuttree.engine.Weights;
import dev.cuttree.formats.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin of every command that reads a file as one graph. */
final class GraphOptions {
  @Option(
      names = "--weights",
      paramLabel = "MODE",
      description =
          "unit (the default): every edge has capacity 1. latest: a repeated edge has its newest"
              + " weight. sum: its weights add up.")
  private Weights weights = Weights.UNIT;

  @Option(
      names = "--ties",
      paramLabel = "MODE",
      description =
          "undirected (the default): directions are ignored. either: an edge needs one direction, and has the sum of both. mutual: it needs both, and has their minimum.")
  private ReadOptions.Ties ties = ReadOptions.Ties.UNDIRECTED;

  @Mixin private FileOptions file;

  ReadOptions toReadOptions() {
    return file.toReadOptions(weights).ties(ties);
  }
}
