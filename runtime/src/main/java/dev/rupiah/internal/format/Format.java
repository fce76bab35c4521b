package dev.rupiah.internal.format;

/** The names and limits of the class-file format. docs/class-files.md describes it. */
public final class Format {
  /** The version that the compiler writes, and the newest that this release reads. */
  public static final int VERSION = 1;

  /** The binary name of {@link Declaration}, spelled out so that asking does not load it. */
  public static final String ANNOTATION = "dev.rupiah.internal.format.Declaration";

  public static final String VERSION_ELEMENT = "version";
  public static final String FLAGS_ELEMENT = "flags";
  public static final String SIGNATURE_ELEMENT = "signature";

  /** The field in which an object keeps its type. Serialized objects hold this name too. */
  public static final String TYPE_FIELD = "rupiah$type";

  /**
   * The virtual method beside each {@code ThisClass} constructor, which calls that of its class.
   */
  public static final String THIS_CLASS_METHOD = "rupiah$ThisClass";

  /** The binary name of {@link ThisClassTag}. */
  public static final String THIS_CLASS_TAG = "dev.rupiah.internal.format.ThisClassTag";

  /** What follows a class's name in that of the class with its per-instantiation static fields. */
  public static final String STATICS_SUFFIX = "$$Statics";

  /** The per-instantiation static method that initializes those fields. */
  public static final String STATICS_METHOD = "rupiah$initializeStatics";

  /** How deep a signature may nest. The bound lets everything that reads one recurse freely. */
  public static final int MAX_DEPTH = 512;

  private Format() {}

  /** Refuses a class whose metadata this release cannot read. */
  public static void checkVersion(String className, int version) {
    if (version > VERSION) {
      throw MetadataException.newerFormat(className, version);
    }
    if (version < 1) {
      throw MetadataException.damaged(className, "it has no format version");
    }
  }
}
