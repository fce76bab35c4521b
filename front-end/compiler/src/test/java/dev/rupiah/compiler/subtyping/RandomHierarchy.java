package dev.rupiah.compiler.subtyping;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Random classes that javac accepts, one to a line. A class mentions only earlier classes and its
 * own type, so no hierarchy is expansive. A line with an error is drawn again, and in the end
 * stripped of its bounds and supertypes.
 */
final class RandomHierarchy {
  private static final int TOP_LEVEL_CLASSES = 10;
  private static final int REDRAWS = 6;

  private final Random random;
  private final List<Shape> classes = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  RandomHierarchy(Random random) {
    this.random = random;
    for (int i = 0; i < TOP_LEVEL_CLASSES; i++) {
      boolean isInterface = random.nextInt(5) < 2;
      int arity = i < 2 ? 1 : (random.nextInt(5) + 1) / 2;
      Shape shape = new Shape((isInterface ? "I" : "C") + i, isInterface, names("T", arity), null);
      classes.add(shape);
      int inners = isInterface || arity == 0 ? 0 : random.nextInt(3);
      for (int j = 0; j < inners; j++) {
        classes.add(new Shape("N" + i + j, false, names("U", random.nextInt(2)), shape));
      }
    }
    IntStream.range(0, classes.size()).forEach(i -> lines.add(declare(i, true)));
    for (int round = 0; ; round++) {
      Set<Integer> bad = new Javac(lines).badLines();
      if (bad.isEmpty()) {
        return;
      }
      if (round > REDRAWS + classes.size()) {
        throw new IllegalStateException("javac keeps refusing " + bad + " of " + lines);
      }
      for (int line : bad) {
        lines.set(line, declare(line, round < REDRAWS));
      }
    }
  }

  List<Shape> classes() {
    return classes;
  }

  List<String> lines() {
    return lines;
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }

  private String declare(int index, boolean adorned) {
    Shape shape = classes.get(index);
    String header = adorned ? header(shape, index) : shape.applied(shape.variables());
    boolean innerFollows = index + 1 < classes.size() && classes.get(index + 1).outer() != null;
    String end = (shape.outer() == null ? "" : "}") + (innerFollows ? "" : "}");
    return (shape.isInterface() ? "interface " : "class ") + header + " {" + end;
  }

  private String header(Shape shape, int index) {
    List<Shape> earlier = classes.subList(0, index);
    List<String> scope = new ArrayList<>();
    if (shape.outer() != null) {
      scope.addAll(shape.outer().variables());
    }
    List<String> parameters = new ArrayList<>();
    for (String variable : shape.variables()) {
      parameters.add(variable + bound(shape, variable, earlier, scope));
      scope.add(variable);
    }
    scope.addAll(List.copyOf(scope));
    scope.add(shape.self());
    RandomTypes types = new RandomTypes(random, earlier, scope);

    StringBuilder header = new StringBuilder(shape.applied(parameters));
    // Only a sibling has the enclosing object that an inner superclass needs.
    List<Shape> parents =
        earlier.stream()
            .filter(c -> !c.isInterface() && (c.outer() == null || c.outer() == shape.outer()))
            .toList();
    if (!shape.isInterface() && !parents.isEmpty() && types.chance(75)) {
      Shape parent = types.pick(parents);
      List<String> arguments = parent.variables().stream().map(each -> types.type(0)).toList();
      header.append(" extends ");
      header.append(parent.outer() == null ? types.supertype(parent) : parent.applied(arguments));
    }
    List<Shape> interfaces = earlier.stream().filter(Shape::isInterface).toList();
    if (!interfaces.isEmpty() && types.chance(65)) {
      header.append(shape.isInterface() ? " extends " : " implements ");
      header.append(types.supertype(types.pick(interfaces)));
    }
    return header.toString();
  }

  private String bound(Shape shape, String variable, List<Shape> earlier, List<String> scope) {
    return switch (random.nextInt(16)) {
      case 0 -> " extends Number";
      case 1 -> " extends Comparable<" + variable + ">";
      case 2 -> " extends Number & Comparable<? super " + variable + ">";
      case 3 -> " extends " + shape.self();
      case 4 -> " extends " + new RandomTypes(random, earlier, scope).type(1);
      case 5, 6 -> scope.isEmpty() ? "" : " extends " + scope.get(scope.size() - 1);
      default -> "";
    };
  }
}
