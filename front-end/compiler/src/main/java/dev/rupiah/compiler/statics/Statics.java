package dev.rupiah.compiler.statics;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import org.jspecify.annotations.Nullable;

/** Which static members belong to each instantiation, and which instantiation a use means. */
public final class Statics {
  /** javac uses this flag for classes only, and keeps it from a member's tree to its symbol. */
  public static final long FLAG = Flags.AUXILIARY;

  private Statics() {}

  public static boolean isPerInstantiation(@Nullable Symbol member) {
    return (member instanceof VarSymbol || member instanceof MethodSymbol)
        && (member.flags() & FLAG) != 0;
  }

  /**
   * Whether a symbol is such a field, and no constant, which is the same in every instantiation.
   */
  public static boolean isHeld(@Nullable Symbol member) {
    return member instanceof VarSymbol field
        && isPerInstantiation(field)
        && field.getConstValue() == null;
  }

  /** The type of such a member in the instantiation that a type has. */
  public static Type memberType(Types types, Type site, Symbol member) {
    Type view = types.asOuterSuper(site, member.owner);
    if (view == null || view.isRaw()) {
      return types.erasure(member.type);
    }
    return types.subst(member.type, member.owner.type.allparams(), view.allparams());
  }

  /** The class through which a simple name finds a member; null if it is imported. */
  static @Nullable ClassSymbol heir(Types types, Symbol member, ClassSymbol user) {
    for (Symbol around = user;
        around instanceof ClassSymbol type;
        around = around.owner.enclClass()) {
      if (type.isSubClass(member.owner, types)) {
        return type;
      }
    }
    return null;
  }

  /** The instantiation whose member is meant, with this qualifier or with none. */
  public static Type instantiation(
      Types types, Symbol member, @Nullable JCExpression qualifier, ClassSymbol user) {
    ClassSymbol heir = heir(types, member, user);
    Type site = qualifier != null ? qualifier.type : heir == null ? null : heir.type;
    Type view = site == null ? null : types.asSuper(site, member.owner);
    return view != null ? view : member.owner.erasure(types);
  }
}
