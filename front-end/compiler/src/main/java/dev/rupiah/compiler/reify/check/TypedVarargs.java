package dev.rupiah.compiler.reify.check;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import dev.rupiah.compiler.reify.Reification;
import org.jspecify.annotations.Nullable;

/**
 * Spares generic varargs of reified methods the warnings of heap pollution, since their arrays know
 * their type. javac asks only whether a type is reifiable, and does not say whose it is.
 */
public final class TypedVarargs {
  private static final Context.Key<TypedVarargs> KEY = new Context.Key<>();

  private final Context context;
  private @Nullable Type declaredElement;

  /** The last parameter of such a method. It stays of this class when javac instantiates it. */
  private static final class OwnArray extends ArrayType {
    OwnArray(ArrayType plain) {
      super(plain.elemtype, plain.tsym);
    }

    @Override
    public boolean isVarargs() {
      return true;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <R, S> R accept(Type.Visitor<R, S> visitor, S argument) {
      R result = super.accept(visitor, argument);
      return visitor instanceof Types.TypeMapping<?>
              && result instanceof ArrayType mapped
              && !(mapped instanceof OwnArray)
          ? (R) new OwnArray(mapped)
          : result;
    }
  }

  private TypedVarargs(Context context) {
    context.put(KEY, this);
    this.context = context;
  }

  public static TypedVarargs instance(Context context) {
    TypedVarargs instance = context.get(KEY);
    return instance != null ? instance : new TypedVarargs(context);
  }

  /**
   * The type of a method at a call, with a last parameter that is known again when it is asked
   * about.
   */
  public Type atCall(Symbol member, Type signature) {
    if (!(member instanceof MethodSymbol method && method.isVarArgs())
        || !(signature.getParameterTypes().last() instanceof ArrayType last)
        || !Reification.instance(context).takesTypedVarargs(member)) {
      return signature;
    }
    List<Type> parameters = signature.getParameterTypes();
    return Types.instance(context)
        .createMethodTypeWithParameters(
            signature, parameters.take(parameters.size() - 1).append(new OwnArray(last)));
  }

  /** Runs before a method of a {@code .rupiah} file is typed. */
  public void declare(JCMethodDecl tree) {
    boolean warns =
        tree.sym != null
            && tree.sym.isVarArgs()
            && tree.sym.attribute(Symtab.instance(context).trustMeType.tsym) == null;
    declaredElement =
        warns && tree.sym.type.getParameterTypes().last() instanceof ArrayType array
            ? array.elemtype
            : null;
  }

  public boolean countsAsReifiable(Type type) {
    if (declaredElement != null && Types.instance(context).isSameType(type, declaredElement)) {
      declaredElement = null;
      return true;
    }
    return type instanceof OwnArray;
  }
}
