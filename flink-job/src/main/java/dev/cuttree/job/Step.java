package dev.cuttree.job;

import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * The next piece of one graph's work, holding all that it needs from the stored state: either watch
 * commands, or closed windows.
 *
 * @param saved the image, log and watches, if the workspace has yet to be restored from them
 * @param input the commands, or the windows' batches
 * @param through the last window to apply, or {@link Windows#NONE} for commands
 * @param size roughly how many edges and events the step deals with
 */
record Step(
    Progress progress,
    @Nullable NavigableMap<Entry, byte[]> saved,
    NavigableMap<Entry, byte[]> input,
    long through,
    long size) {}
