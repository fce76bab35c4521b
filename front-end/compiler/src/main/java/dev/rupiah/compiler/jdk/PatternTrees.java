package dev.rupiah.compiler.jdk;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCPattern;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.util.List;
import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The trees of record patterns and pattern switches, which have their final form since JDK 21. */
public final class PatternTrees {
  private static final @Nullable Field NESTED =
      Member.field("tree.JCTree$JCRecordPattern", "nested");
  private static final @Nullable Field LABEL_PATTERN =
      Member.field("tree.JCTree$JCPatternCaseLabel", "pat");
  private static final @Nullable Field LABEL_CONSTANT =
      Member.field("tree.JCTree$JCConstantCaseLabel", "expr");
  private static final @Nullable Field GUARD = Member.field("tree.JCTree$JCCase", "guard");
  private static final @Nullable Field STATEMENT_TOTAL =
      Member.field("tree.JCTree$JCSwitch", "hasUnconditionalPattern");
  private static final @Nullable Field EXPRESSION_TOTAL =
      Member.field("tree.JCTree$JCSwitchExpression", "hasUnconditionalPattern");

  private PatternTrees() {}

  /** False on a JDK whose pattern switches are a preview, with other trees. */
  public static boolean hasSwitchPatterns() {
    return GUARD != null;
  }

  public static boolean isRecordPattern(JCTree pattern) {
    return Member.isIn(NESTED, pattern);
  }

  /** The patterns of a record pattern's components; none for any other pattern. */
  @SuppressWarnings("unchecked")
  public static List<JCTree> nested(JCTree pattern) {
    return isRecordPattern(pattern)
        ? (List<JCTree>) Objects.requireNonNull(Member.get(NESTED, pattern))
        : List.nil();
  }

  public static void setNested(JCTree recordPattern, List<JCTree> nested) {
    Member.set(NESTED, recordPattern, nested);
  }

  /** The pattern of a case label, if it has one. In the preview, the pattern is the label. */
  public static @Nullable JCTree pattern(JCTree label) {
    if (Member.isIn(LABEL_PATTERN, label)) {
      return (JCTree) Member.get(LABEL_PATTERN, label);
    }
    return label instanceof JCPattern ? label : null;
  }

  public static void setPattern(JCTree label, JCTree pattern) {
    Member.set(LABEL_PATTERN, label, pattern);
  }

  /** The constant of a case label, if it has one. */
  public static @Nullable JCExpression constant(JCTree label) {
    return Member.isIn(LABEL_CONSTANT, label)
        ? (JCExpression) Member.get(LABEL_CONSTANT, label)
        : null;
  }

  public static @Nullable JCExpression guard(JCCase tree) {
    return (JCExpression) Member.get(GUARD, tree);
  }

  public static void setGuard(JCCase tree, @Nullable JCExpression guard) {
    Member.set(GUARD, tree, guard);
  }

  /** Records whether a switch has a default or a pattern that matches every value. */
  public static void setUnconditional(JCTree switchTree, boolean unconditional) {
    Member.set(
        switchTree instanceof JCSwitch ? STATEMENT_TOTAL : EXPRESSION_TOTAL,
        switchTree,
        unconditional);
  }
}
