/**
 * The run from which {@code bin/share-classes} learns which classes the commands load. It uses
 * {@code cli}. Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.cli.internal.rehearsal;

import org.jspecify.annotations.NullMarked;
