/** The benchmark of the web view. */
@NullMarked
package dev.cuttree.bench.view;

import org.jspecify.annotations.NullMarked;
