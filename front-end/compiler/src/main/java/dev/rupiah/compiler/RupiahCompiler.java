package dev.rupiah.compiler;

import com.sun.tools.javac.main.Main;
import com.sun.tools.javac.util.Context;
import dev.rupiah.compiler.javac.Components;
import dev.rupiah.internal.Release;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.tools.JavaFileManager;

/** Compiles {@code .rupiah} and {@code .java} files, as the command {@code javac} would. */
public final class RupiahCompiler {
  /**
   * javac recurses over nested source, and should report on it, not overflow. Only used pages cost.
   */
  private static final long STACK_BYTES = 512L << 20;

  private RupiahCompiler() {}

  /** Runs one compilation, and gives javac's exit code. */
  public static int compile(List<String> arguments, PrintWriter out, PrintWriter err) {
    FutureTask<Integer> task = new FutureTask<>(() -> compileHere(arguments, out, err));
    new Thread(null, task, "rupiah", STACK_BYTES).start();
    try {
      return task.get();
    } catch (InterruptedException interrupted) {
      task.cancel(true);
      Thread.currentThread().interrupt();
      return Main.Result.SYSERR.exitCode;
    } catch (ExecutionException failure) {
      err.println(
          "error: Rupiah "
              + Release.version()
              + " failed outside any source file: "
              + failure.getCause());
      err.println("  please report this as a fault in Rupiah");
      err.flush();
      return Main.Result.ABNORMAL.exitCode;
    }
  }

  private static int compileHere(List<String> arguments, PrintWriter out, PrintWriter err)
      throws IOException {
    Context context = new Context();
    Components.register(context);
    // The number that -version prints is javac's.
    String ownName = arguments.contains("-version") ? "javac" : "rupiah";
    try {
      return new Main(ownName, out, err)
          .compile(arguments.toArray(String[]::new), context)
          .exitCode;
    } finally {
      out.flush();
      err.flush();
      context.get(JavaFileManager.class).close();
    }
  }
}
