/**
 * Keeps a cut tree exact while its graph changes, at a cost set by the change. {@code Mender}
 * states what is kept, and {@code Pacing} decides when a rebuild is cheaper. It may use {@code
 * batch}, {@code flow}, {@code network} and {@code sink}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.engine.internal.mend;

import org.jspecify.annotations.NullMarked;
