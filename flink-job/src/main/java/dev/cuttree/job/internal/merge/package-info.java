/**
 * Merges the partitions of the source topics by time, keeps their clock, and folds their events
 * into batches. Uses {@code source}, {@code event} and {@code settings}, and no Kafka client.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.merge;

import org.jspecify.annotations.NullMarked;
