package dev.rupiah.compiler.reify.check;

import com.sun.tools.javac.code.Lint.LintCategory;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Warner;
import dev.rupiah.compiler.jdk.PatternTrees;
import dev.rupiah.compiler.reify.TypeParts;
import org.jspecify.annotations.Nullable;

/** Decides which tests, casts and patterns need type arguments at run time. */
public final class RuntimeChecks {
  private final Types types;

  public RuntimeChecks(Context context) {
    types = Types.instance(context);
  }

  /** Whether Java would call the conversion unchecked. Any other stays as Java compiles it. */
  public boolean isNeeded(@Nullable Type from, @Nullable Type to) {
    if (from == null
        || to == null
        || from.isErroneous()
        || to.isErroneous()
        || from.isPrimitive()
        || to.isPrimitive()) {
      return false;
    }
    if (to.isIntersection()) {
      // javac forgets the warnings for all members but the last.
      return TypeParts.inner(to).stream().anyMatch(member -> isNeeded(from, member));
    }
    Warner warner = new Warner();
    return types.isCastable(from, to, warner) && warner.hasNonSilentLint(LintCategory.UNCHECKED);
  }

  /** Whether a pattern, or one inside it, needs them when it is matched against the given type. */
  public boolean isNeededIn(JCTree pattern, @Nullable Type from) {
    boolean needed = isNeeded(from, pattern.type);
    List<Type> components = componentTypes(pattern);
    for (List<JCTree> nested = PatternTrees.nested(pattern);
        nested.nonEmpty() && components.nonEmpty();
        nested = nested.tail) {
      needed |= isNeededIn(nested.head, components.head);
      components = components.tail;
    }
    return needed;
  }

  /** Whether a label of a switch has such a pattern. */
  public boolean isNeededAt(JCTree label, Switch tree) {
    JCTree pattern = PatternTrees.pattern(label);
    return pattern != null && isNeededIn(pattern, tree.selector().type);
  }

  /** The types that the nested patterns of a record pattern are matched against (JLS 14.30.1). */
  public List<Type> componentTypes(JCTree pattern) {
    if (!PatternTrees.isRecordPattern(pattern)
        || pattern.type == null
        || !pattern.type.hasTag(TypeTag.CLASS)) {
      return List.nil();
    }
    Type record = types.capture(pattern.type);
    return ((ClassSymbol) record.tsym)
        .getRecordComponents().stream()
            .map(component -> types.memberType(record, component))
            .map(type -> types.upward(type, types.captures(type)).baseType())
            .collect(List.collector());
  }
}
