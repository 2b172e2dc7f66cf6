package dev.cuttree.job.internal.settings;

import dev.cuttree.engine.Algorithm;

/**
 * How trees are built and written.
 *
 * @param threads 0 for the cores of a slot
 */
public record BuildSettings(Algorithm algorithm, int threads, int fullTreeEvery) {}
