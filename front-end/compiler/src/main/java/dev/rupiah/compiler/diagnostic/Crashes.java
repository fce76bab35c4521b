package dev.rupiah.compiler.diagnostic;

import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Check;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Options;
import dev.rupiah.internal.Release;
import java.util.function.Supplier;
import javax.tools.JavaFileObject;

/** Reports a failure inside one of Rupiah's passes at the user's line, with no stack trace. */
public final class Crashes {
  private Crashes() {}

  /** Runs a pass over a class. The supplier gives the tree that the pass has reached. */
  public static void guard(
      Context context, Env<AttrContext> env, Runnable pass, Supplier<JCTree> reached) {
    Log log = Log.instance(context);
    JavaFileObject previous = log.useSource(env.toplevel.sourcefile);
    try {
      pass.run();
    } catch (CompletionFailure missing) {
      Check.instance(context).completionError(reached.get().pos(), missing);
    } catch (RuntimeException | AssertionError | LinkageError crash) {
      // -XDdev is javac's own switch for stack traces.
      if (Options.instance(context).isSet("dev")) {
        throw crash;
      }
      // The trees of a class with errors are incomplete, and the user has been told why.
      if (log.nerrors == 0) {
        log.error(reached.get().pos(), Message.CRASH.error(Release.version(), crash.toString()));
      }
    } finally {
      log.useSource(previous);
    }
  }
}
