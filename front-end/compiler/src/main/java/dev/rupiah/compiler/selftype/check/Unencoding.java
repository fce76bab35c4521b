package dev.rupiah.compiler.selftype.check;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import dev.rupiah.compiler.selftype.ThisClassConstructors;

/**
 * Makes a diagnostic name a {@code ThisClass} constructor as it is written, with no tag and no
 * method.
 */
final class Unencoding {
  private final ThisClassConstructors constructors;
  private final Types types;
  private final Name keyword;

  Unencoding(Context context) {
    constructors = ThisClassConstructors.instance(context);
    types = Types.instance(context);
    keyword = Names.instance(context).fromString(ThisClassConstructors.KEYWORD);
  }

  /** The arguments are an array that the diagnostic gives out, so they are replaced in place. */
  JCDiagnostic apply(JCDiagnostic diagnostic) {
    Object[] arguments = diagnostic.getArgs();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = arguments[i] == null ? null : unencode(arguments[i]);
    }
    diagnostic.getSubdiagnostics().forEach(this::apply);
    return diagnostic;
  }

  private Object unencode(Object argument) {
    if (argument instanceof JCDiagnostic part) {
      return apply(part);
    }
    if (argument instanceof List<?> list) {
      return list.stream()
          .filter(element -> !(element instanceof Type type && constructors.isTag(type)))
          .map(this::unencode)
          .collect(List.collector());
    }
    if (argument instanceof MethodSymbol method
        && (method.name == constructors.methodName() || constructors.isConstructor(method))) {
      List<Type> parameters = method.type.getParameterTypes();
      Type written =
          types.createMethodTypeWithParameters(
              method.type, method.isConstructor() ? parameters.tail : parameters);
      return new MethodSymbol(method.flags(), keyword, written, method.owner);
    }
    if (argument instanceof Type type && constructors.isTag(type)) {
      return keyword;
    }
    return argument == constructors.methodName() ? keyword : argument;
  }
}
