package dev.rupiah.compiler.reify.check;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Log;
import dev.rupiah.compiler.jdk.PatternTrees;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules of JLS 14.11.1 on the order of one switch's labels, by full types, in javac's words.
 */
final class Dominance {
  static final String DOMINATED = "pattern.dominated";
  static final String TWO_UNCONDITIONAL = "duplicate.unconditional.pattern";
  static final String UNCONDITIONAL_AND_DEFAULT = "unconditional.pattern.and.default";

  private final Log log;
  private final Types types;
  private final RuntimeChecks checks;
  private final Switch tree;

  /** The patterns of the cases so far that have no guard. */
  private final ListBuffer<JCTree> earlier = new ListBuffer<>();

  private boolean hasDefault;
  private boolean hasUnconditional;

  Dominance(Context context, Switch tree) {
    log = Log.instance(context);
    types = Types.instance(context);
    checks = new RuntimeChecks(context);
    this.tree = tree;
  }

  void check() {
    for (JCCase branch : tree.cases()) {
      ListBuffer<JCTree> sameCase = new ListBuffer<>();
      for (JCTree label : Switch.labels(branch)) {
        JCTree pattern = PatternTrees.pattern(label);
        JCExpression constant = PatternTrees.constant(label);
        if (pattern != null) {
          checkPattern(pattern, Switch.isUnguarded(branch), sameCase.toList());
          sameCase.add(pattern);
        } else if (constant != null) {
          checkConstant(constant);
        } else {
          report(hasUnconditional, label, UNCONDITIONAL_AND_DEFAULT);
          hasDefault = true;
        }
      }
      if (Switch.isUnguarded(branch)) {
        earlier.addAll(sameCase);
      }
    }
    PatternTrees.setUnconditional(tree.tree(), hasDefault || hasUnconditional);
  }

  private void checkPattern(JCTree pattern, boolean unguarded, List<JCTree> sameCase) {
    Type selector = tree.selector().type;
    if (unguarded
        && !PatternTrees.isRecordPattern(pattern)
        && covers(pattern, selector, selector)) {
      report(hasUnconditional, pattern, TWO_UNCONDITIONAL);
      report(hasDefault, pattern, UNCONDITIONAL_AND_DEFAULT);
      hasUnconditional = true;
    }
    boolean dominated =
        Stream.concat(earlier.stream(), sameCase.stream())
            .anyMatch(first -> dominates(first, pattern, selector));
    report(hasDefault || dominated, pattern, DOMINATED);
  }

  private void checkConstant(JCExpression constant) {
    boolean dominated =
        TreeInfo.isNull(constant)
            ? hasDefault
            : constant.type != null
                && earlier.stream()
                    .filter(first -> !PatternTrees.isRecordPattern(first))
                    .anyMatch(
                        first ->
                            covers(
                                first,
                                types.boxedTypeOrType(constant.type.baseType()),
                                tree.selector().type));
    report(dominated, constant, DOMINATED);
  }

  private boolean dominates(JCTree first, JCTree second, Type matched) {
    if (!covers(first, second.type, matched)) {
      return false;
    }
    if (!PatternTrees.isRecordPattern(first)) {
      return true;
    }
    List<JCTree> firsts = PatternTrees.nested(first);
    List<JCTree> seconds = PatternTrees.nested(second);
    List<Type> components = checks.componentTypes(second);
    return PatternTrees.isRecordPattern(second)
        && firsts.size() == seconds.size()
        && firsts.size() == components.size()
        && IntStream.range(0, firsts.size())
            .allMatch(i -> dominates(firsts.get(i), seconds.get(i), components.get(i)));
  }

  /**
   * Whether a pattern's own test passes every value of a type, among those that it is matched
   * against.
   */
  private boolean covers(JCTree pattern, @Nullable Type type, Type matched) {
    if (type == null || pattern.type == null || type.isErroneous() || pattern.type.isErroneous()) {
      return false;
    }
    return checks.isNeeded(matched, pattern.type)
        ? types.isSubtype(type, pattern.type)
        : types.isSubtype(types.erasure(type), types.erasure(pattern.type));
  }

  private void report(boolean broken, JCTree at, String key) {
    if (broken) {
      log.error(at.pos(), new JCDiagnostic.Error("compiler", key));
    }
  }
}
