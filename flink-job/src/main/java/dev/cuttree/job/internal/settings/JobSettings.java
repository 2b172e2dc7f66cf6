package dev.cuttree.job.internal.settings;

import dev.cuttree.engine.Weights;
import dev.cuttree.kafka.Topics;

/** All that the job was told. Each part of it takes only the record that it needs. */
public record JobSettings(
    Topics topics,
    TimeSettings time,
    Weights weights,
    Ties ties,
    BuildSettings build,
    RuleSettings rules,
    Limits limits,
    SourceSettings sources) {}
