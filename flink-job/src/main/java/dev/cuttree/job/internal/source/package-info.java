/**
 * From a record of a source topic, in any of its formats, to events and rejects. Uses {@code
 * registry}, {@code row}, {@code event} and {@code settings}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.source;

import org.jspecify.annotations.NullMarked;
