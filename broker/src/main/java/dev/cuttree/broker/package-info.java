/** A real Kafka broker inside the process, for the commands that need no cluster and for tests. */
@NullMarked
package dev.cuttree.broker;

import org.jspecify.annotations.NullMarked;
