/**
 * From values in a schema registry's framing to JSON trees, with their logical types resolved. Uses
 * {@code row} for the limits on input, {@code settings}, and Avro.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.registry;

import org.jspecify.annotations.NullMarked;
