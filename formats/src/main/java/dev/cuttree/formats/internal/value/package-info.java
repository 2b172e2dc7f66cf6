/**
 * What readers find and hand on: edges, names and weights. Uses no other package of this module.
 * Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.formats.internal.value;

import org.jspecify.annotations.NullMarked;
