/**
 * One graph's stored state, and the steps that advance it. Uses {@code event} and {@code settings}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.state;

import org.jspecify.annotations.NullMarked;
