package dev.cuttree.view;

import java.util.List;

/**
 * Where a view listens and how much it retains.
 *
 * @param port 0 for any free one
 * @param versions how many of each graph's newest versions are retained
 * @param graphs how many graphs have their trees in memory; the others are loaded on demand
 * @param allowedHosts names besides those of loopback by which requests may address the view. With
 *     none, a view that is not on loopback takes any name.
 */
public record ViewSettings(
    String host, int port, int versions, int graphs, List<String> allowedHosts) {
  public static final String LOOPBACK = "127.0.0.1";
  public static final int DEFAULT_VERSIONS = 200;
  public static final int DEFAULT_GRAPHS = 100;

  /** This keeps the page's time line under 1 MB. */
  private static final int MAX_VERSIONS = 4000;

  private static final int MAX_GRAPHS = 5000;

  /** Checks the ranges. */
  public ViewSettings {
    check("--port", port, 0, 65_535);
    check("--versions", versions, 1, MAX_VERSIONS);
    check("--graphs", graphs, 1, MAX_GRAPHS);
    allowedHosts = List.copyOf(allowedHosts);
  }

  /** Without further host names. */
  public ViewSettings(String host, int port, int versions, int graphs) {
    this(host, port, versions, graphs, List.of());
  }

  /** The default retention, on a port of the loopback address. */
  public static ViewSettings onLoopback(int port) {
    return new ViewSettings(LOOPBACK, port, DEFAULT_VERSIONS, DEFAULT_GRAPHS);
  }

  private static void check(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          option + " must be from " + least + " to " + most + ", not " + value);
    }
  }
}
