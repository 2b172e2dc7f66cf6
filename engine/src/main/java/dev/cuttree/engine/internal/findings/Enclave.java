package dev.cuttree.engine.internal.findings;

/**
 * A set of vertices that is tied together far more strongly than it is tied to the rest.
 *
 * @param members ascending
 * @param attachment the connectivity between a member and the piece that the set hangs on
 * @param cohesion the highest connectivity at which it holds a community of the least size
 * @param outsider a vertex of the piece that it hangs on
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Enclave(int[] members, long attachment, long cohesion, int outsider) {
  public int size() {
    return members.length;
  }
}
