package dev.cuttree.job.internal.event;

import java.util.List;

/** Sets a watch or, if the watch has no vertices, drops the one with its id. */
public record WatchCommand(Origin origin, Watch watch) {
  public static WatchCommand drop(Origin origin, String id) {
    return new WatchCommand(origin, new Watch(id, List.of(), 0));
  }

  public static WatchCommand decode(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    return new WatchCommand(Origin.read(in), Watch.read(in));
  }

  public boolean isDrop() {
    return watch.vertices().isEmpty();
  }

  public byte[] encode() {
    return watch.write(origin.write(new ByteWriter())).toArray();
  }
}
