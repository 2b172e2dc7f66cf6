package dev.cuttree.job;

import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.state.StateKey;
import java.io.IOException;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.base.TypeSerializerSingleton;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.jspecify.annotations.Nullable;

/**
 * Flink's serializers for the job's three types. The class is public only because Flink creates
 * {@link Format} by name when it reads a savepoint, which also means that the name must stay.
 */
public final class Serializers {
  /**
   * Covers the serializers and everything that the job encodes into the arrays that they carry.
   * Version 2 only adds to version 1, so it reads both alike.
   */
  static final int FORMAT_VERSION = 2;

  private Serializers() {}

  /** Nothing changes these values in place, so the heap backend need not copy them. */
  abstract static class Immutable<T> extends TypeSerializerSingleton<T> {
    private static final long serialVersionUID = 1;

    /** The serializer's name in a savepoint. */
    abstract String name();

    @Override
    public boolean isImmutableType() {
      return true;
    }

    @Override
    public T copy(T from) {
      return from;
    }

    @Override
    public T copy(T from, T reuse) {
      return from;
    }

    @Override
    public void copy(DataInputView source, DataOutputView target) throws IOException {
      serialize(deserialize(source), target);
    }

    @Override
    public int getLength() {
      return -1;
    }

    @Override
    public T deserialize(T reuse, DataInputView source) throws IOException {
      return deserialize(source);
    }

    @Override
    public TypeSerializerSnapshot<T> snapshotConfiguration() {
      return new Format<>(name());
    }
  }

  static final class OfBytes extends Immutable<byte[]> {
    private static final long serialVersionUID = 1;

    @Override
    String name() {
      return "bytes";
    }

    @Override
    public byte[] createInstance() {
      return new byte[0];
    }

    @Override
    public void serialize(byte[] bytes, DataOutputView target) throws IOException {
      target.writeInt(bytes.length);
      target.write(bytes);
    }

    @Override
    public byte[] deserialize(DataInputView source) throws IOException {
      byte[] bytes = new byte[source.readInt()];
      source.readFully(bytes);
      return bytes;
    }
  }

  static final class OfStateKey extends Immutable<StateKey> {
    private static final long serialVersionUID = 1;

    @Override
    String name() {
      return "entry";
    }

    @Override
    public StateKey createInstance() {
      return StateKey.CLOCK;
    }

    @Override
    public void serialize(StateKey entry, DataOutputView target) throws IOException {
      target.writeByte(entry.kind().code);
      target.writeLong(entry.window());
      target.writeInt(entry.number());
    }

    @Override
    public StateKey deserialize(DataInputView source) throws IOException {
      byte code = source.readByte();
      for (StateKey.Kind kind : StateKey.Kind.values()) {
        if (kind.code == code) {
          return new StateKey(kind, source.readLong(), source.readInt());
        }
      }
      throw new IOException("the state has an entry of unknown kind " + code);
    }
  }

  static final class OfEnvelope extends Immutable<Envelope> {
    private static final long serialVersionUID = 1;
    private static final OfBytes BODY = new OfBytes();

    @Override
    String name() {
      return "envelope";
    }

    @Override
    public Envelope createInstance() {
      return new Envelope("", Envelope.Kind.REJECT, new byte[0]);
    }

    @Override
    public void serialize(Envelope envelope, DataOutputView target) throws IOException {
      target.writeUTF(envelope.graph());
      target.writeUTF(envelope.kind().name());
      BODY.serialize(envelope.body(), target);
    }

    @Override
    public Envelope deserialize(DataInputView source) throws IOException {
      return new Envelope(
          source.readUTF(), Envelope.Kind.valueOf(source.readUTF()), BODY.deserialize(source));
    }
  }

  /** What a savepoint says of a serializer: its name, and the version of the format. */
  public static final class Format<T> implements TypeSerializerSnapshot<T> {
    private static final Map<String, Supplier<TypeSerializer<?>>> BY_NAME =
        Map.of("bytes", OfBytes::new, "entry", OfStateKey::new, "envelope", OfEnvelope::new);

    private String name;

    /** For Flink, which then calls {@link #readSnapshot}. */
    public Format() {
      this("");
    }

    Format(String name) {
      this.name = name;
    }

    @Override
    public int getCurrentVersion() {
      return FORMAT_VERSION;
    }

    @Override
    public void writeSnapshot(DataOutputView out) throws IOException {
      out.writeUTF(name);
    }

    @Override
    public void readSnapshot(int version, DataInputView in, @Nullable ClassLoader loader)
        throws IOException {
      if (version < 1 || version > FORMAT_VERSION) {
        throw new SuppressRestartsException(
            new IOException(
                "the saved state has format version %d, and this job reads up to version %d"
                    .formatted(version, FORMAT_VERSION)));
      }
      name = in.readUTF();
    }

    @Override
    @SuppressWarnings("unchecked") // The name was written by a serializer of T.
    public TypeSerializer<T> restoreSerializer() {
      Supplier<TypeSerializer<?>> serializer = BY_NAME.get(name);
      if (serializer == null) {
        throw new IllegalStateException("the saved state has an unknown serializer, " + name);
      }
      return (TypeSerializer<T>) serializer.get();
    }

    @Override
    public TypeSerializerSchemaCompatibility<T> resolveSchemaCompatibility(
        TypeSerializerSnapshot<T> saved) {
      return saved instanceof Format<T> format && format.name.equals(name)
          ? TypeSerializerSchemaCompatibility.compatibleAsIs()
          : TypeSerializerSchemaCompatibility.incompatible();
    }
  }
}
