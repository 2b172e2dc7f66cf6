/**
 * The formats that were made for graphs, a reader each. Uses {@code table} and what it uses.
 * Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.formats.internal.graph;

import org.jspecify.annotations.NullMarked;
