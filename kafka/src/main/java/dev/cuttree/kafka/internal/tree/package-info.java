/**
 * Trees by name, whose versions share what a delta leaves alone. Uses only the engine.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.kafka.internal.tree;

import org.jspecify.annotations.NullMarked;
