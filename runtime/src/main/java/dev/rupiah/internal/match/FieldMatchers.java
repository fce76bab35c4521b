package dev.rupiah.internal.match;

import static dev.rupiah.internal.spin.TinyClassWriter.ARETURN;
import static dev.rupiah.internal.spin.TinyClassWriter.CHECKCAST;
import static dev.rupiah.internal.spin.TinyClassWriter.GETFIELD;
import static dev.rupiah.internal.spin.TinyClassWriter.INSTANCEOF;
import static dev.rupiah.internal.spin.TinyClassWriter.IRETURN;
import static dev.rupiah.internal.spin.TinyClassWriter.TYPE;

import dev.rupiah.internal.format.Format;
import dev.rupiah.internal.spin.TinyClassWriter;
import dev.rupiah.internal.type.RuntimeType;

/**
 * Writes the {@link FieldMatcher} of a class, in that class's package. For a class {@code Box} it
 * has:
 *
 * <pre>{@code
 * public boolean hasField(Object object) { return object instanceof Box; }
 * public RuntimeType read(Object object) { return ((Box) object).rupiah$type; }
 * }</pre>
 */
public final class FieldMatchers {
  private FieldMatchers() {}

  /** Defines the class, and gives a matcher of it for the given type. */
  public static FieldMatcher define(Class<?> holder, RuntimeType type) {
    String name = TinyClassWriter.internalName(holder);
    TinyClassWriter writer = new TinyClassWriter(holder, "Matcher", FieldMatcher.class);
    writer.load(1).op(INSTANCEOF, writer.classRef(name));
    writer.op(IRETURN).endMethod("hasField", "(Ljava/lang/Object;)Z", 1);
    writer.load(1).op(CHECKCAST, writer.classRef(name));
    writer.op(GETFIELD, writer.fieldRef(name, Format.TYPE_FIELD, TYPE));
    writer.op(ARETURN).endMethod("read", "(Ljava/lang/Object;)" + TYPE, 1);
    return (FieldMatcher) writer.define(type);
  }
}
