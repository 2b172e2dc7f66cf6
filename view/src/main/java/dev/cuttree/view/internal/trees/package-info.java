/**
 * Finds any graph's tree in the trees topic again, so that few need stay in memory. Uses the module
 * {@code kafka} and Kafka's consumer.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.view.internal.trees;

import org.jspecify.annotations.NullMarked;
