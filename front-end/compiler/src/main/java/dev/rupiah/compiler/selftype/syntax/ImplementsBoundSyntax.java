package dev.rupiah.compiler.selftype.syntax;

import com.sun.tools.javac.parser.Tokens.TokenKind;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCTypeParameter;
import com.sun.tools.javac.util.Context;
import dev.rupiah.compiler.demand.Demands;
import dev.rupiah.compiler.syntax.Outline;
import dev.rupiah.compiler.syntax.Respelling;
import dev.rupiah.compiler.syntax.SourceTranslator;
import dev.rupiah.compiler.syntax.SyntaxExtension;
import dev.rupiah.compiler.syntax.Tokens;
import java.util.HashSet;
import java.util.Set;

/**
 * {@code <N implements I>}. The parser gets {@code extends}, and the variable demands a concrete
 * class.
 */
public final class ImplementsBoundSyntax extends SourceTranslator implements SyntaxExtension {
  private final Context context;

  /** Where the name of each such type parameter starts. */
  private final Set<Integer> names = new HashSet<>();

  public ImplementsBoundSyntax(Context context) {
    this.context = context;
  }

  @Override
  public void respell(Tokens tokens, Outline outline, Respelling text) {
    for (int i = 0; i < tokens.size(); i++) {
      // In a class header, the name before this word never follows one of these.
      if (tokens.is(i, TokenKind.IMPLEMENTS)
          && tokens.isName(i - 1)
          && tokens.is(outline.beforeAnnotations(i - 1), TokenKind.LT, TokenKind.COMMA)) {
        names.add(tokens.start(outline.beforeAnnotations(i - 1) + 1));
        text.replace(i, "extends");
      }
    }
  }

  @Override
  public void mend(JCCompilationUnit unit) {
    if (!names.isEmpty()) {
      translate(unit);
    }
  }

  @Override
  public void visitTypeParameter(JCTypeParameter tree) {
    if (names.contains(tree.pos)) {
      Demands.instance(context).declareConcrete(tree);
    }
    super.visitTypeParameter(tree);
  }
}
