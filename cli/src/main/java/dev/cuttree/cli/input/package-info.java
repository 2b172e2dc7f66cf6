/**
 * The options that say how to read a file, for every command that takes one. They use {@code
 * formats}.
 */
@NullMarked
package dev.cuttree.cli.input;

import org.jspecify.annotations.NullMarked;
