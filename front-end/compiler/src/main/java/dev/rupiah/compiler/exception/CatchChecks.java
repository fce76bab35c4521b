package dev.rupiah.compiler.exception;

import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Log;
import dev.rupiah.compiler.diagnostic.Message;
import dev.rupiah.compiler.source.RupiahSource;

/** Checks the catch clauses whose types the JVM cannot match by itself. */
public final class CatchChecks {
  private final Log log;
  private final Types types;
  private final Symtab syms;

  public CatchChecks(Context context) {
    log = Log.instance(context);
    types = Types.instance(context);
    syms = Symtab.instance(context);
  }

  public void check(JCCatch clause) {
    List<JCExpression> alternatives = CatchRules.alternatives(clause);
    if (alternatives.stream().anyMatch(tree -> tree.type == null || tree.type.isErroneous())
        || alternatives.stream().allMatch(tree -> types.isReifiable(tree.type))) {
      return;
    }
    for (JCExpression tree : alternatives) {
      if (!RupiahSource.isCurrent(log) && !types.isReifiable(tree.type)) {
        log.error(tree.pos(), Message.CATCH_IN_JAVA.error(tree.type));
      } else if (!types.isSubtype(tree.type, syms.throwableType)) {
        log.error(tree.pos(), Message.NOT_THROWABLE.error(tree.type));
      }
      for (JCExpression other : alternatives) {
        if (other != tree
            && tree.type.hasTag(TypeTag.TYPEVAR)
            && types.isSubtype(tree.type, other.type)) {
          log.error(
              tree.pos(),
              new JCDiagnostic.Error(
                  "compiler", "multicatch.types.must.be.disjoint", tree.type, other.type));
        }
      }
    }
  }
}
