package dev.rupiah.compiler.jdk;

import com.sun.tools.javac.jvm.ClassReader;
import com.sun.tools.javac.util.ByteBuffer;
import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bytes that javac's class reader holds, which spares reading each class file twice. */
public final class ReaderBuffer {
  private static final @Nullable Field BUFFER = Member.field("jvm.ClassReader", "buf");

  private ReaderBuffer() {}

  /** The class file that was read last. The array may be longer, and is reused for the next. */
  public static byte[] lastClassFile(ClassReader reader) {
    return ((ByteBuffer) Objects.requireNonNull(Member.get(BUFFER, reader))).elems;
  }
}
