package dev.cuttree.engine;

/**
 * One stage's share of a build.
 *
 * @param name what the stage is called, such as {@code bridges} or {@code growing-sink}
 * @param millis its wall time
 * @param cuts how many tree edges it found
 */
public record Stage(String name, double millis, long cuts) {}
