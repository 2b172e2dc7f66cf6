package dev.cuttree.job;

import java.time.Instant;

/** What every record of a version starts with. */
record Stamp(String graph, long version, Instant windowEnd) {}
