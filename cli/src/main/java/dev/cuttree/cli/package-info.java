/** The entry point: it picks the command, and turns its outcome into an exit status. */
@NullMarked
package dev.cuttree.cli;

import org.jspecify.annotations.NullMarked;
