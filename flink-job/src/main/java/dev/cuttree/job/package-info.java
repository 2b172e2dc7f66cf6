/**
 * The Flink job. {@link dev.cuttree.job.CutTreeJob} lays out the topology, and {@code
 * SnapshotFunction} is its one stateful step. Only this package knows the topology and the options;
 * it may use all of the internal ones, and they never use it.
 */
@NullMarked
package dev.cuttree.job;

import org.jspecify.annotations.NullMarked;
