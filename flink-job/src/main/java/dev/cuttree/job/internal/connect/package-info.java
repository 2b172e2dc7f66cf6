/**
 * The job's sources and sink, and its other dealings with the broker. Uses Flink, Kafka's clients,
 * and the packages that input passes before the shuffle.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.connect;

import org.jspecify.annotations.NullMarked;
