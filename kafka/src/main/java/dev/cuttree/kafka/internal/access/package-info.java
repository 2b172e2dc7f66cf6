/**
 * What a login may do on the broker. Uses Kafka's client alone.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package dev.cuttree.kafka.internal.access;

import org.jspecify.annotations.NullMarked;
