/**
 * Chooses a file's reader, and gathers what it finds into a graph, events or a tree. Uses the other
 * internal packages, and never the public ones. Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.formats.internal.read;

import org.jspecify.annotations.NullMarked;
