/**
 * Judges from a table's first rows what it holds: its header, its shape and its columns. Uses
 * {@code rows}, {@code scan} and {@code value}. Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.formats.internal.layout;

import org.jspecify.annotations.NullMarked;
