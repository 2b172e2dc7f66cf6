/**
 * What a tree shows, kept up to date at the cost of each update's excerpts: the distribution, the
 * components, cores and enclaves. Uses {@code findings}, {@code network} and the engine's top
 * package, which does not use it.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.engine.internal.tally;

import org.jspecify.annotations.NullMarked;
