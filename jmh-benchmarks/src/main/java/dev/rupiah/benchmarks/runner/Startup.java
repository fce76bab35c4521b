package dev.rupiah.benchmarks.runner;

import dev.rupiah.benchmarks.startup.ErasedProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times a small program under the agent against its erased twin, both with the JVM's defaults. */
final class Startup implements Experiment {
  private static final String REIFIED = "dev.rupiah.benchmarks.startup.ReifiedProgram";

  @Override
  public Result run(Layout layout, Effort effort, Path folder)
      throws IOException, InterruptedException {
    String java = Layout.tool("java");
    Command reified =
        new Command(
            List.of(java, layout.agentOption(), "-cp", layout.reifiedClasses().toString(), REIFIED),
            folder.resolve("rupiah.log"));
    Command erased =
        new Command(
            List.of(java, "-cp", layout.erasedClasses().toString(), ErasedProgram.class.getName()),
            folder.resolve("baseline.log"));

    // This pair is not counted, since it also fills the file cache.
    reified.run();
    erased.run();
    if (Files.mismatch(reified.log(), erased.log()) >= 0) {
      throw new IOException(
          "the twins disagree; compare " + reified.log() + " with " + erased.log());
    }
    return new Result(Command.compare(reified, erased, effort.startupPairs), null);
  }
}
