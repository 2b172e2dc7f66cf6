/**
 * What every reader is given: the text, the settings, and a place for remarks. Uses {@code source}
 * and {@code value}. Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.formats.internal.scan;

import org.jspecify.annotations.NullMarked;
