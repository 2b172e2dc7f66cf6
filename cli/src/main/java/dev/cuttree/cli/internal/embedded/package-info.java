/**
 * The Flink cluster inside the process, and the folder that it shares with the broker. Uses the
 * job, and {@code formats} for its exception.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.cli.internal.embedded;

import org.jspecify.annotations.NullMarked;
