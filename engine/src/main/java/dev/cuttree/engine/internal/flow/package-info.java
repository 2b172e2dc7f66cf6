/**
 * Maximum flows from one vertex into a sink of many, and the minimum cuts that they leave. {@link
 * dev.cuttree.engine.internal.flow.CutFinder} chooses between two methods, and tiny graphs have one
 * of their own. It may use {@code network}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.engine.internal.flow;

import org.jspecify.annotations.NullMarked;
