package dev.cuttree.job.internal.state;

import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * The next piece of one graph's work, holding all that it needs from the stored state: either watch
 * commands, or closed windows.
 *
 * @param saved the image, log and rules' entries, if the runner has yet to be restored from them
 * @param input the commands, or the windows' batches
 * @param through the last window to apply, or {@link Windows#NONE} for commands
 * @param wholeTree whether a tree is due whole; a step of commands then writes the newest again
 * @param size roughly how many edges and events the step deals with
 */
public record Step(
    GraphProgress progress,
    @Nullable NavigableMap<StateKey, byte[]> saved,
    NavigableMap<StateKey, byte[]> input,
    long through,
    boolean wholeTree,
    long size) {}
