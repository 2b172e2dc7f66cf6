/**
 * How the job's options are spelled, by subject. Uses {@code settings}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.options;

import org.jspecify.annotations.NullMarked;
