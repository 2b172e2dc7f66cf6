/**
 * A real Kafka broker inside the process, for the commands that need no cluster and for tests. It
 * uses Kafka's server, and nothing of the project.
 */
@NullMarked
package dev.cuttree.broker;

import org.jspecify.annotations.NullMarked;
