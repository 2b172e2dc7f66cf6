package dev.cuttree.kafka.internal.tree;

import org.jspecify.annotations.Nullable;

/** A vertex's edge towards the root, which itself has no parent and weight 0. */
public record Link(@Nullable String parent, long weight) {}
