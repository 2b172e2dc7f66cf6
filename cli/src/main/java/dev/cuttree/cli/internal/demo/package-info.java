/**
 * The demo's made-up graph. Uses the module {@code kafka}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.cli.internal.demo;

import org.jspecify.annotations.NullMarked;
