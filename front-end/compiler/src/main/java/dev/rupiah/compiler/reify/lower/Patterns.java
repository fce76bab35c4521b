package dev.rupiah.compiler.reify.lower;

import com.sun.tools.javac.code.Symbol.BindingSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCInstanceOf;
import com.sun.tools.javac.tree.JCTree.JCPattern;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import dev.rupiah.compiler.jdk.PatternTrees;
import dev.rupiah.compiler.jdk.TreeParts;
import dev.rupiah.compiler.lower.Place;
import dev.rupiah.compiler.lower.Trees;
import dev.rupiah.compiler.reify.check.RuntimeChecks;
import dev.rupiah.compiler.reify.check.Switch;
import dev.rupiah.internal.format.Marker;
import java.util.Objects;

/**
 * Lowers patterns that need a run-time check to ones that javac can compile by erasure:
 *
 * <ul>
 *   <li>{@code e instanceof P} filters {@code e} first, to null if the check fails;
 *   <li>a nested pattern binds the component, which is then tested in that way;
 *   <li>a case binds the selector, which its guard then tests in that way.
 * </ul>
 */
public final class Patterns {
  private final Context context;
  private final TypeOperations operations;
  private final RuntimeChecks checks;
  private final Trees trees;
  private final Symtab syms;

  public Patterns(Context context, TypeOperations operations) {
    this.context = context;
    this.operations = operations;
    checks = new RuntimeChecks(context);
    trees = new Trees(context);
    syms = Symtab.instance(context);
  }

  public JCExpression lower(JCInstanceOf tree, Type operand, Place place) {
    Type type = tree.pattern.type;
    if (checks.isNeeded(operand, type)) {
      if (!(tree.pattern instanceof JCPattern)) {
        return operations.apply(Marker.INSTANCE_OF, tree.expr, type, tree, place);
      }
      tree.expr = operations.apply(Marker.FILTER, tree.expr, type, tree, place);
    }
    ListBuffer<JCExpression> later = new ListBuffer<>();
    extractNested(tree.pattern, later, place);
    return join(JCTree.Tag.AND, later.toList().prepend(tree));
  }

  public void lower(Switch tree, Place place) {
    for (JCCase branch : tree.cases()) {
      List<JCTree> labels = Switch.labels(branch);
      if (labels.stream().anyMatch(label -> checks.isNeededAt(label, tree))) {
        List<JCTree> patterns =
            labels.map(label -> Objects.requireNonNull(PatternTrees.pattern(label)));
        Type selector = tree.selector().type;
        BindingSymbol matched =
            trees.binding(place, patterns.size() == 1 ? patterns.head.type : selector);
        JCExpression any =
            join(JCTree.Tag.OR, patterns.map(pattern -> test(matched, selector, pattern, place)));
        JCExpression guard = PatternTrees.guard(branch);
        PatternTrees.setGuard(
            branch, guard == null ? any : join(JCTree.Tag.AND, List.of(any, guard)));
        PatternTrees.setPattern(labels.head, bind(matched, patterns.head));
        branch.labels = List.of(branch.labels.head);
      }
    }
  }

  private void extractNested(JCTree pattern, ListBuffer<JCExpression> later, Place place) {
    if (!PatternTrees.isRecordPattern(pattern)) {
      return;
    }
    ListBuffer<JCTree> replaced = new ListBuffer<>();
    List<Type> components = checks.componentTypes(pattern);
    for (JCTree nested : PatternTrees.nested(pattern)) {
      if (checks.isNeeded(components.head, nested.type)) {
        BindingSymbol matched = trees.binding(place, components.head);
        replaced.add(bind(matched, nested));
        later.add(test(matched, components.head, nested, place));
      } else {
        replaced.add(nested);
        extractNested(nested, later, place);
      }
      components = components.tail;
    }
    PatternTrees.setNested(pattern, replaced.toList());
  }

  private JCExpression test(BindingSymbol matched, Type operand, JCTree pattern, Place place) {
    JCInstanceOf test =
        trees.at(pattern).TypeTest(trees.read(matched, matched.type, pattern), pattern);
    test.type = syms.booleanType;
    return lower(test, operand, place);
  }

  private JCTree bind(BindingSymbol variable, JCTree position) {
    TreeMaker make = trees.at(position);
    JCTree pattern = make.BindingPattern(make.VarDef(variable, null));
    pattern.type = variable.type;
    return pattern;
  }

  private JCExpression join(JCTree.Tag operator, List<JCExpression> conditions) {
    return conditions.tail.stream()
        .reduce(
            conditions.head, (left, right) -> TreeParts.logical(context, operator, left, right));
  }
}
