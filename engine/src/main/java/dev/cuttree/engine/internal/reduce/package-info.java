/**
 * The reductions that take linear time: components, bridges and vertices with two neighbours. They
 * leave pieces for the flows. It may use {@code network}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.engine.internal.reduce;

import org.jspecify.annotations.NullMarked;
