package dev.rupiah.compiler.syntax;

import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;

/** One piece of new syntax. An object of it serves one file. */
public interface SyntaxExtension {
  /** Finds its uses, and respells them as Java. */
  void respell(Tokens tokens, Outline outline, Respelling text);

  /** Makes the parsed trees say what was written. */
  void mend(JCCompilationUnit unit);

  /** Runs when all extensions have mended the file. */
  default void finish() {}
}
