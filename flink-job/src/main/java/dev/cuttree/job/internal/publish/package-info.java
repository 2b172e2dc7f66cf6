/**
 * A version's records for the distributions and trees topics. Uses {@code build}, {@code event} and
 * {@code settings}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.publish;

import org.jspecify.annotations.NullMarked;
