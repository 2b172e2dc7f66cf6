/**
 * From the live graph to a version with its cut tree. Uses {@code graph} and the engine.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.build;

import org.jspecify.annotations.NullMarked;
