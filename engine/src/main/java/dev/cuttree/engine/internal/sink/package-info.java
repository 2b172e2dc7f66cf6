/**
 * The growing sink, which solves pieces for the algorithm {@code auto}, on several threads. It may
 * use {@code network}, {@code reduce}, {@code flow} and {@code thin}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.engine.internal.sink;

import org.jspecify.annotations.NullMarked;
