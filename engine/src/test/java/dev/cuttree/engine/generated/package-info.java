/**
 * Generated graphs. The benchmarks take this package from the test jar, so it uses the engine
 * alone.
 */
@NullMarked
package dev.cuttree.engine.generated;

import org.jspecify.annotations.NullMarked;
