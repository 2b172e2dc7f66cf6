package dev.cuttree.job.internal.settings;

/**
 * When windows close, in milliseconds.
 *
 * @param idle 0 if a clock never runs by itself
 * @param fullTreeAge 0 if trees are whole only by count
 * @param skipsAhead whether all windows that wait become one version
 */
public record TimeSettings(
    Windows windows, long lateness, long idle, boolean skipsAhead, long fullTreeAge) {}
