package dev.rupiah.internal.serial;

import dev.rupiah.internal.format.ClassFlags;
import dev.rupiah.internal.format.Format;
import dev.rupiah.internal.type.ClassInfo;
import dev.rupiah.internal.type.ObjectTypes;
import dev.rupiah.internal.type.RuntimeType;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OptionalDataException;
import java.lang.reflect.Field;

/**
 * Writes an object's type after the rest of its class's data. That is for classes whose type field
 * the stream would miss: it is in a superclass that is not serializable, or the class picks its own
 * serial fields. A reader that expects no trailer skips it, and a stream may lack it.
 */
public final class TypeTrailer {
  private TypeTrailer() {}

  public static void write(Object self, ObjectOutputStream out) throws IOException {
    out.writeObject(ObjectTypes.typeOf(self));
  }

  public static void read(Object self, ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    while (true) {
      try {
        if (in.readObject() instanceof RuntimeType type && ObjectTypes.isOf(type, self)) {
          store(self, type);
          return;
        }
      } catch (OptionalDataException unread) {
        if (unread.eof) {
          return;
        }
        in.skipBytes(unread.length);
      }
    }
  }

  private static void store(Object self, RuntimeType type) throws InvalidObjectException {
    for (Class<?> holder = self.getClass(); holder != null; holder = holder.getSuperclass()) {
      if (ClassInfo.of(holder).has(ClassFlags.HOLDS_TYPE)) {
        try {
          Field field = holder.getDeclaredField(Format.TYPE_FIELD);
          field.setAccessible(true);
          field.set(self, type);
        } catch (ReflectiveOperationException failure) {
          throw new InvalidObjectException("Cannot restore the type " + type + ": " + failure);
        }
      }
    }
  }
}
