package dev.cuttree.job;

import java.util.List;

/** Sets a watch or, if the watch has no vertices, drops the one with its id. */
record WatchCommand(Origin origin, Watch watch) {
  static WatchCommand drop(Origin origin, String id) {
    return new WatchCommand(origin, new Watch(id, List.of(), 0));
  }

  static WatchCommand decode(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    return new WatchCommand(Origin.read(in), Watch.read(in));
  }

  boolean isDrop() {
    return watch.vertices().isEmpty();
  }

  byte[] encode() {
    return watch.write(origin.write(new ByteWriter())).toArray();
  }
}
