/**
 * What every stage of a build works on: edges, arcs and capacities, pieces, the unfinished tree,
 * and the tracker of progress and work. It uses no other package of the engine.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.engine.internal.network;

import org.jspecify.annotations.NullMarked;
