package dev.rupiah.compiler.reify.check;

import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCCaseLabel;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Log;
import dev.rupiah.compiler.diagnostic.Message;
import dev.rupiah.compiler.jdk.PatternTrees;
import dev.rupiah.compiler.source.RupiahSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a switch's dominance, unconditional patterns and exhaustiveness go by full types.
 *
 * <p>javac decides them by erasure, in private methods. So its errors about a switch are withheld
 * until the switch is typed. If no pattern in it needs a run-time check they stand, and otherwise
 * {@link Dominance} decides afresh. A pattern that needs a check covers no class entirely, so for
 * exhaustiveness it is shown to javac as a guarded one.
 */
public final class PatternSwitches {
  private static final Context.Key<PatternSwitches> KEY = new Context.Key<>();
  private static final Set<String> BY_ERASURE =
      Set.of(
          "compiler.err." + Dominance.DOMINATED,
          "compiler.err." + Dominance.TWO_UNCONDITIONAL,
          "compiler.err." + Dominance.UNCONDITIONAL_AND_DEFAULT);

  private final Context context;
  private @Nullable ListBuffer<JCDiagnostic> withheld;
  private boolean anyChecked;

  private PatternSwitches(Context context) {
    context.put(KEY, this);
    this.context = context;
  }

  public static PatternSwitches instance(Context context) {
    PatternSwitches instance = context.get(KEY);
    return instance != null ? instance : new PatternSwitches(context);
  }

  /** Takes a diagnostic from the log, if it is one that must wait. */
  public boolean withholds(JCDiagnostic diagnostic) {
    return withheld != null
        && BY_ERASURE.contains(diagnostic.getCode())
        && withheld.add(diagnostic);
  }

  /** Types a switch in a {@code .rupiah} file. */
  public void attribute(Switch tree, Runnable javac) {
    ListBuffer<JCDiagnostic> ofEnclosing = withheld;
    ListBuffer<JCDiagnostic> errors = new ListBuffer<>();
    try {
      withheld = errors;
      javac.run();
      withheld = null;
      judge(tree, errors.toList());
    } finally {
      withheld = ofEnclosing;
    }
  }

  private void judge(Switch tree, List<JCDiagnostic> byErasure) {
    Log log = Log.instance(context);
    RuntimeChecks checks = new RuntimeChecks(context);
    List<JCTree> checked =
        tree.cases().stream()
            .flatMap(branch -> Switch.labels(branch).stream())
            .filter(label -> checks.isNeededAt(label, tree))
            .collect(List.collector());
    if (checked.isEmpty()) {
      byErasure.forEach(log::report);
    } else if (PatternTrees.hasSwitchPatterns()) {
      anyChecked = true;
      new Dominance(context, tree).check();
    } else {
      checked.forEach(
          label -> log.error(label.pos(), Message.PREVIEW_SWITCH_PATTERN.error(label.type)));
    }
  }

  /** Runs flow analysis, which decides exhaustiveness, on a class. */
  public void analyze(Env<AttrContext> env, Runnable javac) {
    Deque<Runnable> undo = new ArrayDeque<>();
    if (anyChecked && RupiahSource.is(env.toplevel.sourcefile)) {
      new TreeScanner() {
        @Override
        public void visitSwitch(JCSwitch tree) {
          hideCheckedPatterns(new Switch(tree, tree.selector, tree.cases), undo);
          super.visitSwitch(tree);
        }

        @Override
        public void visitSwitchExpression(JCSwitchExpression tree) {
          hideCheckedPatterns(new Switch(tree, tree.selector, tree.cases), undo);
          super.visitSwitchExpression(tree);
        }
      }.scan(env.tree);
    }
    try {
      javac.run();
    } finally {
      undo.forEach(Runnable::run);
    }
  }

  private void hideCheckedPatterns(Switch tree, Deque<Runnable> undo) {
    RuntimeChecks checks = new RuntimeChecks(context);
    for (JCCase branch : tree.cases()) {
      List<JCCaseLabel> labels = branch.labels;
      List<JCCaseLabel> others =
          labels.stream()
              .filter(label -> !checks.isNeededAt(label, tree))
              .collect(List.collector());
      if (others.size() < labels.size() && Switch.isUnguarded(branch)) {
        JCExpression guard = PatternTrees.guard(branch);
        undo.add(
            () -> {
              branch.labels = labels;
              PatternTrees.setGuard(branch, guard);
            });
        if (others.nonEmpty()) {
          // A case with several patterns binds nothing, so none of them will be missed.
          branch.labels = others;
        } else {
          // Its type is not that of a constant, so javac cannot tell that it always holds.
          JCExpression opaque = TreeMaker.instance(context).at(branch.pos).Literal(true);
          PatternTrees.setGuard(branch, opaque.setType(Symtab.instance(context).booleanType));
        }
      }
    }
  }
}
