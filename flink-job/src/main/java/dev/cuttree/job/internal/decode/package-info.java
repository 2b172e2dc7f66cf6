/**
 * From a Kafka record to batches, commands and rejects. Uses {@code row}, {@code event} and {@code
 * settings}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.decode;

import org.jspecify.annotations.NullMarked;
