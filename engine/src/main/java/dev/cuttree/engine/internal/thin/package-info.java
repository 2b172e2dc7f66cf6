/**
 * The methods for pieces that are long and thin, on which the growing sink would be slow. It may
 * use {@code network} and {@code paper}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.engine.internal.thin;

import org.jspecify.annotations.NullMarked;
