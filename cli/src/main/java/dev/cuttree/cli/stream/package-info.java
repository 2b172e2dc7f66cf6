/** The commands that need Kafka or Flink, and the broker and cluster that they embed. */
@NullMarked
package dev.cuttree.cli.stream;

import org.jspecify.annotations.NullMarked;
