package dev.rupiah.benchmarks.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the runner in real JVMs, and looks at none of the times. */
class RunnerIT {
  private final Layout layout = Layout.fromSystemProperties();

  @Test
  void reportsTheRowsAskedFor(@TempDir Path folder) throws IOException, InterruptedException {
    ByteArrayOutputStream progress = new ByteArrayOutputStream();
    Arguments arguments = Arguments.parse(List.of("--smoke", "new-array", "start-up"));

    String table = Main.measure(arguments, layout, folder, new PrintStream(progress, true, UTF_8));

    assertThat(table).contains("| `new T[8]` |", "| start-up under").doesNotContain("instanceof");
    assertThat(folder.resolve("results.md")).hasContent(table);
    assertThat(progress.toString(UTF_8)).contains("1/2] new-array", "2/2] start-up");
    assertThat(folder.resolve("new-array/jmh.log"))
        .content()
        .contains("-Xms256m -Xmx256m -XX:+AlwaysPreTouch " + layout.agentOption());
  }

  @Test
  void refusesToTimeProcessThatFails(@TempDir Path folder) {
    Layout unbuilt = new Layout(layout.rupiahJar(), folder);

    assertThatIOException()
        .isThrownBy(() -> new Startup().run(unbuilt, Effort.SMOKE, folder))
        .withMessageContainingAll("exited with 1", "rupiah.log");
  }
}
