/** The options that say how to read a file, for every command that takes one. */
@NullMarked
package dev.cuttree.cli.input;

import org.jspecify.annotations.NullMarked;
