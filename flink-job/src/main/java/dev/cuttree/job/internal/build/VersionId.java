package dev.cuttree.job.internal.build;

import java.time.Instant;

/** What every record of a version starts with. */
public record VersionId(String graph, long version, Instant windowEnd) {}
