/**
 * The output topics' records as lines for a terminal. Uses the modules {@code kafka} and {@code
 * text}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.cli.internal.lines;

import org.jspecify.annotations.NullMarked;
