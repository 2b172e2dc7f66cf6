/**
 * The live graph, and the rules by which events change it. Uses {@code state}, {@code event} and
 * {@code settings}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.graph;

import org.jspecify.annotations.NullMarked;
