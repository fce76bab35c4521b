package dev.rupiah.programs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Turns a case of one file into a case with a stage for each top-level class, so that a class
 * learns of the others only what their class files say.
 */
final class ClassByClass {
  private ClassByClass() {}

  /** Nothing if the case has stages already, or if all its classes need one another. */
  static Optional<Program> split(Program program) {
    if (!program.isSingleFile()) {
      return Optional.empty();
    }
    List<TopLevelClass> classes = TopLevelClass.findAll(program.sources().get(0));
    // Classes need one another just if they need the same classes, themselves included. A class
    // needs more than any that must come before it, so the sizes of these sets give the order.
    Map<Set<TopLevelClass>, List<Source>> groups = new LinkedHashMap<>();
    for (TopLevelClass one : classes) {
      Set<TopLevelClass> needed = new HashSet<>();
      addNeeded(one, classes, needed);
      groups.computeIfAbsent(needed, key -> new ArrayList<>()).add(one.source());
    }
    if (groups.size() < 2) {
      return Optional.empty();
    }
    List<String> options = program.stages().get(0).options();
    List<Stage> stages =
        groups.entrySet().stream()
            .sorted(Comparator.comparingInt(group -> group.getKey().size()))
            .map(group -> new Stage(false, group.getValue(), options))
            .toList();
    return Optional.of(
        new Program(
            program.name() + " class by class", program.mainClass(), program.sources(), stages));
  }

  private static void addNeeded(
      TopLevelClass one, List<TopLevelClass> classes, Set<TopLevelClass> needed) {
    if (needed.add(one)) {
      classes.stream().filter(one::mentions).forEach(other -> addNeeded(other, classes, needed));
    }
  }
}
