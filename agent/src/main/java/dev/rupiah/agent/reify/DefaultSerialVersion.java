package dev.rupiah.agent.reify;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.SerialVersionUIDAdder;

/**
 * The {@code serialVersionUID} that serialization would compute for a class before its rewriting.
 */
final class DefaultSerialVersion extends SerialVersionUIDAdder {
  private long uid;

  private DefaultSerialVersion() {
    super(Opcodes.ASM9, null);
  }

  static long of(ClassReader original) {
    DefaultSerialVersion adder = new DefaultSerialVersion();
    original.accept(adder, ClassReader.SKIP_CODE);
    return adder.uid;
  }

  @Override
  protected void addSVUID(long computed) {
    uid = computed;
  }

  /**
   * Names the JDK's provider, since one of the application's would load its classes unrewritten.
   */
  @Override
  protected byte[] computeSHAdigest(byte[] value) {
    try {
      return MessageDigest.getInstance("SHA-1", "SUN").digest(value);
    } catch (GeneralSecurityException removed) {
      return super.computeSHAdigest(value);
    }
  }
}
