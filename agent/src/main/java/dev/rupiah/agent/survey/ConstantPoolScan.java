package dev.rupiah.agent.survey;

/**
 * Tells from the raw bytes whether a class can be Rupiah's. Every class that loads pays for this.
 */
public final class ConstantPoolScan {
  /** The descriptor of the annotation that holds the metadata. */
  public static final String ANNOTATION = "Ldev/rupiah/internal/format/Declaration;";

  private static final int FIRST_ENTRY = 10;
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;

  /** The size of an entry by its tag (JVMS 4.4); 0 for a tag that does not exist. */
  private static final byte[] SIZES = {
    0, 3, 0, 5, 5, 9, 9, 3, 3, 5, 5, 5, 5, 0, 0, 4, 3, 5, 5, 3, 3
  };

  private ConstantPoolScan() {}

  /** False also for a pool that is cut short or malformed, which the JVM will refuse by itself. */
  public static boolean mentionsMetadata(byte[] classFile) {
    if (classFile.length < FIRST_ENTRY) {
      return false;
    }
    int count = unsignedShort(classFile, FIRST_ENTRY - 2);
    int offset = FIRST_ENTRY;
    for (int index = 1; index < count && offset + 2 < classFile.length; index++) {
      int tag = classFile[offset];
      if (tag < 0 || tag >= SIZES.length || SIZES[tag] == 0) {
        return false;
      }
      if (tag == UTF8) {
        int length = unsignedShort(classFile, offset + 1);
        if (length == ANNOTATION.length() && isAnnotation(classFile, offset + SIZES[UTF8])) {
          return true;
        }
        offset += length;
      } else if (tag == LONG || tag == DOUBLE) {
        index++;
      }
      offset += SIZES[tag];
    }
    return false;
  }

  private static boolean isAnnotation(byte[] classFile, int start) {
    for (int i = 0; i < ANNOTATION.length(); i++) {
      if (start + i >= classFile.length || classFile[start + i] != ANNOTATION.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static int unsignedShort(byte[] bytes, int offset) {
    return (bytes[offset] & 0xFF) << 8 | (bytes[offset + 1] & 0xFF);
  }
}
