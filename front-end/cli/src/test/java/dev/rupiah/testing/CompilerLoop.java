package dev.rupiah.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rupiah.compiler.RupiahCompiler;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/**
 * The main class of a {@link ResidentCompiler}'s JVM. It compiles until its input ends.
 *
 * <p>A request is a byte that names the compiler, a count, and that many arguments. The answer is
 * the exit status, then the standard output and the standard error, each after its length.
 */
final class CompilerLoop {
  static final int RUPIAH = 'r';
  static final int JAVAC = 'j';

  private CompilerLoop() {}

  public static void main(String[] args) throws IOException {
    DataInputStream requests = new DataInputStream(System.in);
    DataOutputStream answers = new DataOutputStream(new BufferedOutputStream(System.out));
    for (int compiler = requests.read(); compiler >= 0; compiler = requests.read()) {
      List<String> arguments = new ArrayList<>();
      for (int left = requests.readInt(); left > 0; left--) {
        arguments.add(requests.readUTF());
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      answers.writeInt(compile(compiler, arguments, out, err));
      for (ByteArrayOutputStream text : List.of(out, err)) {
        answers.writeInt(text.size());
        text.writeTo(answers);
      }
      answers.flush();
    }
  }

  private static int compile(
      int compiler, List<String> arguments, ByteArrayOutputStream out, ByteArrayOutputStream err) {
    // What a compiler prints past its writers, a user would see as well.
    System.setOut(new PrintStream(out, true, UTF_8));
    System.setErr(new PrintStream(err, true, UTF_8));
    try (PrintWriter outWriter = new PrintWriter(out, true, UTF_8);
        PrintWriter errWriter = new PrintWriter(err, true, UTF_8)) {
      return compiler == RUPIAH
          ? RupiahCompiler.compile(arguments, outWriter, errWriter)
          : ToolProvider.findFirst("javac")
              .orElseThrow()
              .run(outWriter, errWriter, arguments.toArray(String[]::new));
    }
  }
}
