/**
 * Remembers what went into each Kafka transaction until it is committed, so that a restore can tell
 * what was lost. Uses {@code event}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.audit;

import org.jspecify.annotations.NullMarked;
