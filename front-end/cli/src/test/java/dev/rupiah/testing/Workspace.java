package dev.rupiah.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * A temporary folder in which a test writes sources and runs one JDK's tools, as a user would. All
 * names are relative to it, and classes go to its folder {@value #CLASSES}.
 */
public final class Workspace implements AutoCloseable {
  public static final String CLASSES = "out";

  /** These JVMs live for about a second, too short for C2 or G1 to repay their start-up. */
  private static final List<String> SHORT_LIVED =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData");

  private final Jdk jdk;
  private final TempFolder folder = TempFolder.create();

  public Workspace(Jdk jdk) {
    this.jdk = jdk;
  }

  static Stream<Workspace> onEachJdk() {
    return Jdk.all().stream().map(Workspace::new);
  }

  public Jdk jdk() {
    return jdk;
  }

  public Path path(String name) {
    return folder.path().resolve(name);
  }

  public Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Path write(String name, byte[] contents) {
    try {
      Files.createDirectories(path(name).getParent());
      return Files.write(path(name), contents);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public byte[] read(String name) {
    try {
      return Files.readAllBytes(path(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Packs a folder of this workspace into a jar. */
  public Path jar(String name, String contents) {
    String[] arguments = {"cf", path(name).toString(), "-C", path(contents).toString(), "."};
    if (ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments) != 0) {
      throw new AssertionError("cannot pack " + contents + " into " + name);
    }
    return path(name);
  }

  /** Compiles with Rupiah into and against {@value #CLASSES}; a later -d or -cp overrides that. */
  public Outcome compile(String... optionsAndFiles) {
    return rupiah(join(List.of("-d", CLASSES, "-cp", CLASSES), optionsAndFiles));
  }

  /** As {@link #compile}, but with the JDK's own javac, and rupiah.jar on the class path. */
  public Outcome javac(String... optionsAndFiles) {
    String classPath = CLASSES + File.pathSeparator + Project.jar();
    List<String> command =
        Stream.of(
                Stream.of(jdk.tool("javac")),
                SHORT_LIVED.stream().map(option -> "-J" + option),
                Stream.of("-d", CLASSES, "-cp", classPath))
            .flatMap(part -> part)
            .toList();
    return process(join(command, optionsAndFiles)).run();
  }

  /** Runs a class of {@value #CLASSES} under the agent. */
  public Outcome run(String... mainClassAndArguments) {
    return runWithAgentOptions("", mainClassAndArguments);
  }

  public Outcome runWithAgentOptions(String options, String... mainClassAndArguments) {
    String agent = "-javaagent:" + Project.jar() + (options.isEmpty() ? "" : "=" + options);
    return java(join(List.of(agent, "-cp", CLASSES), mainClassAndArguments));
  }

  /** Runs {@code java -jar rupiah.jar} with just these arguments. */
  public Outcome rupiah(String... arguments) {
    String[] command = join(List.of("-jar", Project.jar().toString()), arguments);
    return java(join(StartupArchive.options(jdk), command));
  }

  public Outcome java(String... arguments) {
    return javaProcess(arguments).run();
  }

  /** A JVM that is not yet started, for a test that sets its input, environment or time limit. */
  public Subprocess javaProcess(String... arguments) {
    return process(
        join(Stream.concat(Stream.of(jdk.tool("java")), SHORT_LIVED.stream()).toList(), arguments));
  }

  /** Any other process, with this workspace as its working folder. */
  public Subprocess process(String... command) {
    return new Subprocess(folder.path(), List.of(command));
  }

  private static String[] join(List<String> first, String[] rest) {
    return Stream.concat(first.stream(), Stream.of(rest)).toArray(String[]::new);
  }

  @Override
  public void close() {
    folder.close();
  }

  @Override
  public String toString() {
    return jdk.toString();
  }
}
