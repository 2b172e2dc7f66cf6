/**
 * The entry point: it picks the command, and turns its outcome into an exit status. It uses {@code
 * cli.file} and {@code cli.stream}.
 */
@NullMarked
package dev.cuttree.cli;

import org.jspecify.annotations.NullMarked;
