/**
 * Graph and tree files. {@link dev.cuttree.formats.GraphFile} reads a file as one graph and {@link
 * dev.cuttree.formats.EventFile} as edges with times. Both unpack it, decode it, detect its format
 * and run that format's reader. It uses the engine and this module's internal packages.
 */
@NullMarked
package dev.cuttree.formats;

import org.jspecify.annotations.NullMarked;
