/**
 * A batch of changes, and a changing graph and its tree in the form that a rebuild takes and gives.
 * It may use {@code network}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.engine.internal.batch;

import org.jspecify.annotations.NullMarked;
