/**
 * Files that appear whole or not at all, for every command that writes one. Uses the JDK alone.
 * Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.cli.internal.output;

import org.jspecify.annotations.NullMarked;
