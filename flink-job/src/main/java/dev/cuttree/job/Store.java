package dev.cuttree.job;

/**
 * One graph's stored state: byte arrays that are written once and never changed in place. Only the
 * task thread may use it. The exceptions are those of Flink's state backends.
 */
interface Store {
  Iterable<Entry> entries() throws Exception;

  byte[] get(Entry entry) throws Exception;

  void put(Entry entry, byte[] value) throws Exception;

  void remove(Entry entry) throws Exception;
}
