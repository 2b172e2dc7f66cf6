/**
 * One graph on the task thread: its clock, the filing of its input under windows, and the order of
 * its steps. Uses {@code state}, {@code event} and {@code settings}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.timeline;

import org.jspecify.annotations.NullMarked;
