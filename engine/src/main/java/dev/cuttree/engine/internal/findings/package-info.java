/**
 * The enclaves of a finished cut tree. Uses the engine's top package, which does not use it.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.engine.internal.findings;

import org.jspecify.annotations.NullMarked;
