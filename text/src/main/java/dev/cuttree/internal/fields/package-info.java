/**
 * What the fields of a row or a record mean, and how their values are spelled, for files and topics
 * alike. Uses the JDK and {@code text}. Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.internal.fields;

import org.jspecify.annotations.NullMarked;
