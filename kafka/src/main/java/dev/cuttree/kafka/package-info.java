/**
 * The topics as a program sees them, without Flink. {@link dev.cuttree.kafka.EdgeProducer} writes
 * the input, {@link dev.cuttree.kafka.TreeReader} hands over queryable trees, and {@link
 * dev.cuttree.kafka.TopicReader} reads the records that {@link dev.cuttree.kafka.Snapshot}, {@link
 * dev.cuttree.kafka.Alert} and {@link dev.cuttree.kafka.Reject} parse. It uses the engine, Kafka's
 * clients and Jackson.
 */
@NullMarked
package dev.cuttree.kafka;

import org.jspecify.annotations.NullMarked;
