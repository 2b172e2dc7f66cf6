/** The commands that work on one file. They load neither Kafka nor Flink. */
@NullMarked
package dev.cuttree.cli.file;

import org.jspecify.annotations.NullMarked;
