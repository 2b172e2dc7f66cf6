/**
 * The commands that work on one file. They load neither Kafka nor Flink. They use {@code
 * cli.input}, {@code cli.internal.output}, {@code formats} and the engine.
 */
@NullMarked
package dev.cuttree.cli.file;

import org.jspecify.annotations.NullMarked;
