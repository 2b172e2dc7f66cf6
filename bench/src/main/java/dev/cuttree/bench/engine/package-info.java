/** Benchmarks of building and querying trees, without Kafka or Flink. */
@NullMarked
package dev.cuttree.bench.engine;

import org.jspecify.annotations.NullMarked;
