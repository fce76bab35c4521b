package dev.rupiah.cli;

import dev.rupiah.compiler.RupiahCompiler;
import java.io.PrintWriter;
import java.util.List;

/** The default command: hands javac's arguments to the compiler as they are. */
record CompileCommand(List<String> arguments) implements Command {
  @Override
  public int execute(PrintWriter out, PrintWriter err) throws CommandException {
    JdkModules.requireCompiler();
    return RupiahCompiler.compile(arguments, out, err);
  }
}
