package dev.rupiah.compiler.source;

import com.sun.tools.javac.util.JCDiagnostic;
import dev.rupiah.compiler.diagnostic.Message;

/** Rewords javac's messages that would tell the user to name a file {@code .java}. */
public final class FileNames {
  private FileNames() {}

  public static JCDiagnostic reword(JCDiagnostic diagnostic, JCDiagnostic.Factory factory) {
    if (!diagnostic.getCode().equals("compiler.err.class.public.should.be.in.file")) {
      return diagnostic;
    }
    return factory.error(
        null,
        diagnostic.getDiagnosticSource(),
        diagnostic.getDiagnosticPosition(),
        Message.PUBLIC_CLASS_FILE.error(diagnostic.getArgs()));
  }
}
