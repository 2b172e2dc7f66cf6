/**
 * The stages of Akiba et al. that solve a piece, one class for each section of their paper. It may
 * use {@code network}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.engine.internal.paper;

import org.jspecify.annotations.NullMarked;
