package dev.rupiah.agent.survey;

import dev.rupiah.internal.format.Format;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Opcodes;

/** Collects the elements of one metadata annotation. */
final class DeclarationReader extends AnnotationVisitor {
  int version;
  int flags;
  String signature = "";

  DeclarationReader() {
    super(Opcodes.ASM9);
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
}
