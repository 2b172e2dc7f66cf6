/**
 * Excel workbooks, streamed. Uses {@code table} and what it uses. Internal: any release may change
 * it.
 */
@NullMarked
package dev.cuttree.formats.internal.sheet;

import org.jspecify.annotations.NullMarked;
