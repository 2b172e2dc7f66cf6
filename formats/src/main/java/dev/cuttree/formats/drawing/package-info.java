/**
 * Pictures of a cut tree: its dendrogram as JSON, Newick or SVG, and its distribution's plot. It
 * uses the engine and {@code formats}.
 */
@NullMarked
package dev.cuttree.formats.drawing;

import org.jspecify.annotations.NullMarked;
