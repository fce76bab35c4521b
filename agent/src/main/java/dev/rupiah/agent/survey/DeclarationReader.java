package dev.rupiah.agent.survey;

import dev.rupiah.internal.format.Format;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Opcodes;

/** Collects the elements of one metadata annotation. */
final class DeclarationReader extends AnnotationVisitor {
  private int version;
  private int flags;
  private String signature = "";

  private DeclarationReader() {
    super(Opcodes.ASM9);
  }

  /** A reader for an annotation of the given type, if that is the one with the metadata. */
  static @Nullable DeclarationReader of(String descriptor) {
    return descriptor.equals(ConstantPoolScan.ANNOTATION) ? new DeclarationReader() : null;
  }

  @Override
  public void visit(String name, Object value) {
    if (name.equals(Format.VERSION_ELEMENT) && value instanceof Integer number) {
      version = number;
    } else if (name.equals(Format.FLAGS_ELEMENT) && value instanceof Integer bits) {
      flags = bits;
    } else if (name.equals(Format.SIGNATURE_ELEMENT) && value instanceof String text) {
      signature = text;
    }
  }

  int version() {
    return version;
  }

  int flags() {
    return flags;
  }

  String signature() {
    return signature;
  }
}
