package dev.rupiah.programs;

import dev.rupiah.testing.Jdk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One test case: a single file, or a folder of stages. The README beside them has the format.
 *
 * @param sources the files as they were written, whose comments say how the case runs
 */
record Program(String name, String mainClass, List<Source> sources, List<Stage> stages) {
  private static final Pattern STAGE = Pattern.compile("\\d+-(rupiah|javac)");
  static final String EXTENSION = ".rupiah";

  Program(String name, String mainClass, List<Stage> stages) {
    this(
        name,
        mainClass,
        stages.stream().flatMap(stage -> stage.sources().stream()).toList(),
        stages);
  }

  static List<Program> findAll(Path root) throws IOException {
    List<Program> programs = new ArrayList<>();
    collect(root, root, programs);
    return programs;
  }

  private static void collect(Path root, Path path, List<Program> programs) throws IOException {
    String name = root.relativize(path).toString().replace(File.separatorChar, '/');
    if (Files.isDirectory(path)) {
      List<Path> children = sorted(Files.list(path));
      List<Path> stages = children.stream().filter(Program::isStage).toList();
      if (stages.isEmpty()) {
        for (Path child : children) {
          collect(root, child, programs);
        }
      } else {
        programs.add(new Program(name, "Main", readStages(path, stages)));
      }
    } else if (name.endsWith(EXTENSION)) {
      Source source = Source.read(path.getParent(), path);
      String stem = source.name().substring(0, source.name().length() - EXTENSION.length());
      programs.add(new Program(name, stem, List.of(new Stage(false, List.of(source)))));
    } else if (name.endsWith(".java")) {
      throw new IllegalArgumentException(
          name + " would never be tested; move it into a stage folder, such as 1-rupiah");
    }
  }

  private static List<Stage> readStages(Path base, List<Path> folders) throws IOException {
    List<Stage> stages = new ArrayList<>();
    for (Path folder : folders.stream().sorted(Comparator.comparing(Program::number)).toList()) {
      List<Source> sources = new ArrayList<>();
      for (Path file : sorted(Files.walk(folder))) {
        if (file.toString().endsWith(EXTENSION) || file.toString().endsWith(".java")) {
          sources.add(Source.read(base, file));
        }
      }
      stages.add(new Stage(folder.toString().endsWith("-javac"), sources));
    }
    return stages;
  }

  private static boolean isStage(Path path) {
    return STAGE.matcher(path.getFileName().toString()).matches();
  }

  private static int number(Path stage) {
    String name = stage.getFileName().toString();
    return Integer.parseInt(name.substring(0, name.indexOf('-')));
  }

  private static List<Path> sorted(Stream<Path> paths) {
    try (paths) {
      return paths.sorted().toList();
    }
  }

  boolean isSingleFile() {
    return name.endsWith(EXTENSION);
  }

  boolean runsOn(Jdk jdk) {
    return values("jdk").stream()
        .allMatch(least -> Integer.parseInt(least.strip()) <= jdk.feature());
  }

  List<String> expectedOutput() {
    return values("out");
  }

  String agentOptions() {
    return String.join(",", values("agent"));
  }

  private List<String> values(String key) {
    return sources.stream().flatMap(source -> source.values(key).stream()).toList();
  }
}
