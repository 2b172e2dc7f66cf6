/**
 * Exact cut trees (Gomory-Hu trees) of undirected graphs with integer capacities.
 *
 * <p>Collect edges in an {@code EdgeList}, merge them into a {@code Graph}, and hand that to a
 * {@code CutTreeBuilder}. The resulting {@code CutTree} answers every question about connectivity.
 * Vertices are the integers from 0; names are the caller's business. Nothing here does I/O.
 *
 * <p>It uses the internal packages that build a tree, and translates for them: they never use it.
 */
@NullMarked
package dev.cuttree.engine;

import org.jspecify.annotations.NullMarked;
