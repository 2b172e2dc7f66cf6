/**
 * Runs a graph's steps on the right thread, and counts them. Uses every package from {@code
 * timeline} to {@code publish}, and of Flink only its metrics.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.run;

import org.jspecify.annotations.NullMarked;
