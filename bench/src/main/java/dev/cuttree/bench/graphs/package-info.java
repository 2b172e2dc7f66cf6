/**
 * Generated graphs. The engine's tests compile this package too, so it depends on the engine alone.
 */
@NullMarked
package dev.cuttree.bench.graphs;

import org.jspecify.annotations.NullMarked;
