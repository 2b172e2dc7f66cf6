/**
 * The Flink job. {@link dev.cuttree.job.CutTreeJob} lays out the topology, and {@code
 * SnapshotFunction} is its one stateful step.
 *
 * <p>Each graph has two halves, neither of which knows Flink. Its {@code Timeline} lives on the
 * task thread: it files input under windows and owns the stored state. Its {@code Workspace} lives
 * on whichever thread runs the graph's next {@code Step}: it applies windows, builds trees and
 * judges alerts, and is only a cache of that state.
 */
@NullMarked
package dev.cuttree.job;

import org.jspecify.annotations.NullMarked;
