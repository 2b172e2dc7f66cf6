/**
 * The entry point: it picks the command, and turns its outcome into an exit status. It uses {@code
 * cli.file}, {@code cli.stream} and {@code cli.internal.start}.
 */
@NullMarked
package dev.cuttree.cli;

import org.jspecify.annotations.NullMarked;
