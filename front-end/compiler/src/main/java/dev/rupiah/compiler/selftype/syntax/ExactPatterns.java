package dev.rupiah.compiler.selftype.syntax;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree.JCAnnotatedType;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCInstanceOf;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.rupiah.compiler.jdk.Scopes;
import java.util.ArrayDeque;
import java.util.Queue;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Decides {@code x instanceof @Point p}, which Java's grammar reads as the type p with an
 * annotation. That must wait until names can be resolved, and be done before javac looks at the
 * annotation.
 */
public final class ExactPatterns extends TreeScanner {
  private static final Context.Key<ExactPatterns> KEY = new Context.Key<>();

  private final Context context;
  private final Queue<JCCompilationUnit> waiting = new ArrayDeque<>();

  /** That of the innermost class that has one yet. An annotation interface is never local. */
  private @Nullable Env<AttrContext> env;

  private ExactPatterns(Context context) {
    context.put(KEY, this);
    this.context = context;
  }

  public static ExactPatterns instance(Context context) {
    ExactPatterns instance = context.get(KEY);
    return instance != null ? instance : new ExactPatterns(context);
  }

  void add(JCCompilationUnit unit) {
    waiting.add(unit);
  }

  /** Decides all that have been parsed so far. */
  public void resolve() {
    Log log = Log.instance(context);
    while (!waiting.isEmpty()) {
      JavaFileObject previous = log.useSource(waiting.element().sourcefile);
      scan(waiting.remove());
      log.useSource(previous);
    }
  }

  @Override
  public void visitClassDef(JCClassDecl tree) {
    Env<AttrContext> outer = env;
    Env<AttrContext> own = tree.sym == null ? null : Enter.instance(context).getEnv(tree.sym);
    env = own == null ? outer : own;
    super.visitClassDef(tree);
    env = outer;
  }

  @Override
  public void visitTypeTest(JCInstanceOf tree) {
    super.visitTypeTest(tree);
    if (tree.pattern instanceof JCAnnotatedType annotated
        && annotated.underlyingType instanceof JCIdent variable
        && annotated.annotations.size() == 1
        && annotated.annotations.head.args.isEmpty()
        && annotated.annotations.head.annotationType instanceof JCExpression name
        && !isAnnotation(name)) {
      TreeMaker make = TreeMaker.instance(context);
      JCExpression type = ExactTypeSyntax.exactType(make, name);
      make.at(variable.pos);
      tree.pattern = make.BindingPattern(make.VarDef(make.Modifiers(0), variable.name, type, null));
    }
  }

  private boolean isAnnotation(JCExpression name) {
    if (env == null) {
      return true;
    }
    Symbol found =
        name instanceof JCIdent simple
            ? Scopes.findType(context, env, simple.name)
            : Attr.instance(context).attribType(name, env).tsym;
    return found instanceof ClassSymbol && (found.flags() & Flags.ANNOTATION) != 0;
  }
}
