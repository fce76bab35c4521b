package dev.rupiah.cli;

import dev.rupiah.compiler.RupiahCompiler;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** The default command: hands javac's arguments to the compiler. */
record CompileCommand(List<String> arguments) implements Command {
  @Override
  public int execute(PrintWriter out, PrintWriter err) throws CommandException {
    JdkModules.requireCompiler();
    return RupiahCompiler.compile(withWildcardsExpanded(), out, err);
  }

  /** It is the launcher of {@code javac} that expands {@code lib/*}, and not the compiler. */
  private List<String> withWildcardsExpanded() throws CommandException {
    List<String> expanded = new ArrayList<>();
    boolean isClassPath = false;
    for (String argument : arguments) {
      String prefix = argument.startsWith("--class-path=") ? "--class-path=" : "";
      boolean expands = (isClassPath || !prefix.isEmpty()) && argument.contains("*");
      expanded.add(
          expands
              ? prefix + ClassPath.parse(argument.substring(prefix.length())).toOption()
              : argument);
      isClassPath = List.of("-cp", "-classpath", "--class-path").contains(argument);
    }
    return expanded;
  }
}
