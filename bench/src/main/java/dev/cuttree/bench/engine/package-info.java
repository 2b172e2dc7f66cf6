/** Benchmarks of building and querying trees, without Kafka or Flink. They may use every module. */
@NullMarked
package dev.cuttree.bench.engine;

import org.jspecify.annotations.NullMarked;
