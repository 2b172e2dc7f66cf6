package dev.cuttree.job;

import dev.cuttree.job.internal.event.Envelope;
import org.apache.flink.api.common.serialization.SerializerConfig;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.jspecify.annotations.Nullable;

/** Tells Flink to use the explicit serializer for an {@link Envelope}, rather than Kryo. */
final class EnvelopeType extends TypeInformation<Envelope> {
  private static final long serialVersionUID = 1;

  @Override
  public boolean isBasicType() {
    return false;
  }

  @Override
  public boolean isTupleType() {
    return false;
  }

  @Override
  public int getArity() {
    return 1;
  }

  @Override
  public int getTotalFields() {
    return 1;
  }

  @Override
  public Class<Envelope> getTypeClass() {
    return Envelope.class;
  }

  @Override
  public boolean isKeyType() {
    return false;
  }

  @Override
  public TypeSerializer<Envelope> createSerializer(SerializerConfig config) {
    return new Serializers.OfEnvelope();
  }

  @Override
  public boolean canEqual(@Nullable Object other) {
    return other instanceof EnvelopeType;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EnvelopeType;
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return "Envelope";
  }
}
