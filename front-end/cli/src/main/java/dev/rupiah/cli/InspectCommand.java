package dev.rupiah.cli;

import dev.rupiah.agent.ClassRewriter;
import dev.rupiah.agent.inspect.DeclarationPrinter;
import dev.rupiah.internal.format.MetadataException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code inspect}: shows what the compiler recorded in class files, or what the agent adds. */
@CommandLine.Command(
    name = "rupiah inspect",
    description = "Prints the Rupiah declarations in class files, as source would spell them.")
final class InspectCommand implements Command {
  @Option(
      names = "--rewritten",
      description = "Print the bytecode that the agent makes of each class instead.")
  private boolean rewritten;

  @Parameters(paramLabel = "CLASS-OR-JAR", description = "A class file, a jar or a folder.")
  private String input = "";

  private boolean printedAny;

  @Override
  public int execute(PrintWriter out, PrintWriter err) throws CommandException {
    int count = ClassFiles.forEach(InputPaths.existing(input), bytes -> print(bytes, out));
    if (count == 0) {
      throw new CommandException(
          ExitStatus.BAD_INPUT,
          "no class files in " + input + "; name the folder or jar that the compiler wrote");
    }
    if (!printedAny) {
      out.println(
          rewritten
              ? "The agent rewrites nothing in " + input + "."
              : "No Rupiah declarations in " + input + ".");
    }
    return ExitStatus.OK;
  }

  private void print(byte[] classFile, PrintWriter out) throws CommandException {
    Optional<String> text;
    try {
      text =
          rewritten
              ? Optional.ofNullable(ClassRewriter.rewrite(classFile)).map(InspectCommand::listing)
              : DeclarationPrinter.print(classFile);
    } catch (MetadataException e) {
      throw new CommandException(ExitStatus.BAD_INPUT, String.valueOf(e.getMessage()));
    }
    if (text.isPresent()) {
      if (printedAny) {
        out.println();
      }
      text.get().stripTrailing().lines().forEach(out::println);
      printedAny = true;
    }
  }

  private static String listing(byte[] classFile) {
    StringWriter text = new StringWriter();
    new ClassReader(classFile).accept(new TraceClassVisitor(new PrintWriter(text)), 0);
    return text.toString();
  }
}
