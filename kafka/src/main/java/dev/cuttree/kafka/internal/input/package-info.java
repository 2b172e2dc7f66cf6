/**
 * The edges topic's spelling and its rule for names, for those who write it and those who read it.
 * Uses Jackson alone.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.kafka.internal.input;

import org.jspecify.annotations.NullMarked;
