/**
 * Reads rows as edges, lists of neighbours or a matrix. Uses {@code layout}, {@code rows} and what
 * they use. Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.formats.internal.table;

import org.jspecify.annotations.NullMarked;
