/**
 * The formats that were made for graphs, a reader each. Uses {@code table}, {@code scan}, {@code
 * source} and {@code value}. Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.formats.internal.graph;

import org.jspecify.annotations.NullMarked;
