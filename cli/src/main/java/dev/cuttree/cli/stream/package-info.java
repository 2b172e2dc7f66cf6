/**
 * The commands that need Kafka or Flink, and the broker and cluster that they embed. It uses {@code
 * cli.input} and every other module.
 */
@NullMarked
package dev.cuttree.cli.stream;

import org.jspecify.annotations.NullMarked;
