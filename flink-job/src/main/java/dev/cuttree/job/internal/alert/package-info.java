/**
 * The rules that judge a version. Uses {@code build}, {@code state}, {@code event} and {@code
 * settings}.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.alert;

import org.jspecify.annotations.NullMarked;
