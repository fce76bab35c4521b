package dev.rupiah.libraries;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.notification.Failure;

/**
 * A program that runs the JUnit 4 classes that one file lists, and reports to another, since tests
 * print too. The report has the number of tests, then a line for each failure, with tabs between
 * the test, its root cause, the first frame of that outside Rupiah and the JDK, and its message.
 */
public final class SuiteRunner {
  private SuiteRunner() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    for (String name : Files.readAllLines(Path.of(arguments[0]))) {
      Class<?> testClass = Class.forName(name, false, SuiteRunner.class.getClassLoader());
      if (!Modifier.isAbstract(testClass.getModifiers())) {
        classes.add(testClass);
      }
    }
    Result result = new JUnitCore().run(classes.toArray(Class<?>[]::new));
    List<String> report = new ArrayList<>(List.of(String.valueOf(result.getRunCount())));
    result.getFailures().forEach(failure -> report.add(describe(failure)));
    Files.write(Path.of(arguments[1]), report);
  }

  private static String describe(Failure failure) {
    Throwable cause = failure.getException();
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return String.join(
        "\t",
        failure.getTestHeader(),
        cause.getClass().getName(),
        place(cause),
        String.valueOf(cause.getMessage()).replaceAll("\\s+", " "));
  }

  private static String place(Throwable cause) {
    for (StackTraceElement frame : cause.getStackTrace()) {
      if (frame.getModuleName() == null && !frame.getClassName().startsWith("dev.rupiah.")) {
        return frame.getFileName() + ":" + frame.getLineNumber();
      }
    }
    return "nowhere";
  }
}
