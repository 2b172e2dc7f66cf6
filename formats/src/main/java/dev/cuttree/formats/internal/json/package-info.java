/**
 * JSON and JSON Lines, streamed. Uses Jackson, {@code graph}, {@code table} and what they use.
 * Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.formats.internal.json;

import org.jspecify.annotations.NullMarked;
