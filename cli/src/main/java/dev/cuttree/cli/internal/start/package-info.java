/**
 * What shortens the start of a file command. It uses {@code formats} and the engine. Internal: any
 * release may change it.
 */
@NullMarked
package dev.cuttree.cli.internal.start;

import org.jspecify.annotations.NullMarked;
