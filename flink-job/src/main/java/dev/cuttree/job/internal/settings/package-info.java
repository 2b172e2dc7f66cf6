/**
 * What the options come to: small records, and the arithmetic of windows. Uses no other package of
 * the job.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.job.internal.settings;

import org.jspecify.annotations.NullMarked;
