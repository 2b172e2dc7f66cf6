/**
 * What flows through the job, in binary form, and the rejects that input can become. Uses {@code
 * settings}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.event;

import org.jspecify.annotations.NullMarked;
