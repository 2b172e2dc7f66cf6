/**
 * From a record's named fields to an edge, by the same names and spellings as a file's columns.
 * Uses {@code event}, {@code settings} and the module {@code text}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.row;

import org.jspecify.annotations.NullMarked;
