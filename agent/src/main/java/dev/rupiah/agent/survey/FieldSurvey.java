package dev.rupiah.agent.survey;

import dev.rupiah.internal.format.SignatureParser;
import dev.rupiah.internal.format.TypeSignature;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Opcodes;

/** The metadata of a field. */
final class FieldSurvey extends FieldVisitor {
  private final String className;
  private @Nullable DeclarationReader declaration;
  private @Nullable TypeSignature type;

  FieldSurvey(String className) {
    super(Opcodes.ASM9);
    this.className = className;
  }

  @Override
  public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    DeclarationReader read = DeclarationReader.of(descriptor);
    declaration = read == null ? declaration : read;
    return read;
  }

  @Override
  public void visitEnd() {
    if (declaration != null) {
      type = new SignatureParser(className, declaration.signature()).parseTypes(1).get(0);
    }
  }

  @Nullable TypeSignature type() {
    return type;
  }
}
