/**
 * Files made of rows: how they are split, and which column holds what. Uses {@code scan}, {@code
 * source} and {@code value}. Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.formats.internal.table;

import org.jspecify.annotations.NullMarked;
