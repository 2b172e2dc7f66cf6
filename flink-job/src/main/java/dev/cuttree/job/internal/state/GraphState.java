package dev.cuttree.job.internal.state;

/**
 * One graph's stored state: byte arrays that are written once and never changed in place. Only the
 * task thread may use it. The exceptions are those of Flink's state backends.
 */
public interface GraphState {
  Iterable<StateKey> keys() throws Exception;

  byte[] get(StateKey key) throws Exception;

  void put(StateKey key, byte[] value) throws Exception;

  void remove(StateKey key) throws Exception;
}
