/**
 * Benchmarks of the job, each through a real broker and Flink in the benchmark's own process. They
 * may use every module.
 */
@NullMarked
package dev.cuttree.bench.stream;

import org.jspecify.annotations.NullMarked;
