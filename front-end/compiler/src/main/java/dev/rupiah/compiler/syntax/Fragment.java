package dev.rupiah.compiler.syntax;

import com.sun.tools.javac.parser.ParserFactory;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.util.Context;

/** A type that is cut out of a file, where Java's grammar has no room for it, and parsed alone. */
public record Fragment(int start, String text) {
  /** The tree has the positions that the text had. */
  public JCExpression parse(Context context) {
    return ParserFactory.instance(context)
        .newParser(" ".repeat(start) + text, false, false, false)
        .parseType();
  }
}
