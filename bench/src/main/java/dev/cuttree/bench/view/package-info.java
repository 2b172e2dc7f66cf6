/** The benchmark of the web view. It may use every module. */
@NullMarked
package dev.cuttree.bench.view;

import org.jspecify.annotations.NullMarked;
