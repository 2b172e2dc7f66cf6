/**
 * From a file to its characters: unpacking, decoding and counting lines. Uses {@code value}.
 * Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.formats.internal.source;

import org.jspecify.annotations.NullMarked;
