/**
 * From lines to rows of fields, however they are delimited, ruled or bracketed. Uses {@code scan},
 * {@code source} and {@code value}. Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.formats.internal.rows;

import org.jspecify.annotations.NullMarked;
