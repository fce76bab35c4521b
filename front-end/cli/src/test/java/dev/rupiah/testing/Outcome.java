package dev.rupiah.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;

/** How a process ended. Lines of its output end in {@code \n} on every system. */
public record Outcome(List<String> command, int status, String out, String err) {
  private static final Pattern STACK_FRAME = Pattern.compile("(?m)^\\s+at [\\w.$/<>@]+\\(");

  public List<String> outLines() {
    return out.lines().toList();
  }

  public List<String> errLines() {
    return err.lines().toList();
  }

  public Outcome assertSucceeded() {
    return assertStatus(0);
  }

  public Outcome assertStatus(int expected) {
    assertThat(status)
        .withFailMessage("expected exit %d from %s", expected, this)
        .isEqualTo(expected);
    return this;
  }

  /** Asserts success, with exactly these lines on standard output. */
  public Outcome assertPrinted(String... lines) {
    assertThat(assertSucceeded().outLines()).as("%s", this).containsExactly(lines);
    return this;
  }

  /** Asserts a failure that is explained in words, these among them, and by no stack trace. */
  public Outcome assertRefused(int expectedStatus, String... phrases) {
    assertThat(assertStatus(expectedStatus).err).contains(phrases);
    return assertNoStackTrace();
  }

  public Outcome assertNoStackTrace() {
    assertThat(STACK_FRAME.matcher(out + err).find())
        .withFailMessage("unexpected stack trace from %s", this)
        .isFalse();
    return this;
  }

  @Override
  public String toString() {
    return String.format(
        "%s%n-- exit %d; standard output:%n%s-- standard error:%n%s",
        String.join(" ", command), status, out, err);
  }
}
