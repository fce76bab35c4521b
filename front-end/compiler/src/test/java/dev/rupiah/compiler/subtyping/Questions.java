package dev.rupiah.compiler.subtyping;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Pairs of well-formed types over a hierarchy. Pair i is the types of the fields {@code left<i>}
 * and {@code right<i>} of the class {@value #HOLDER}. No two pairs share a javac type, since javac
 * changes the wildcards that a query meets.
 */
final class Questions {
  static final String HOLDER = "Fields";

  private static final int DRAWN = 300;
  private static final int PAIRS_FOR_EACH = 4;

  /** Two types, as source spells them. */
  record Pair(String left, String right) {}

  private final RandomHierarchy hierarchy;
  private final List<Pair> pairs;

  Questions(RandomHierarchy hierarchy, Random random) {
    this.hierarchy = hierarchy;
    RandomTypes types = new RandomTypes(random, hierarchy.classes(), List.of());
    List<Pair> seeds =
        wellFormed(
            IntStream.range(0, DRAWN)
                .mapToObj(i -> new Pair(types.type(1 + i % 3), "Object"))
                .toList());
    Javac javac = new Javac(source(seeds));
    List<Pair> candidates = new ArrayList<>();
    for (int i = 0; i < seeds.size(); i++) {
      String left = seeds.get(i).left();
      for (int j = 0; j < PAIRS_FOR_EACH; j++) {
        String right = types.near(javac.typeOf("left" + i), javac.types());
        candidates.add(types.chance(15) ? new Pair(right, left) : new Pair(left, right));
      }
    }
    pairs = wellFormed(candidates);
  }

  List<Pair> pairs() {
    return pairs;
  }

  List<String> source() {
    return source(pairs);
  }

  private List<String> source(List<Pair> declared) {
    List<String> lines = new ArrayList<>(hierarchy.lines());
    lines.add("class " + HOLDER + " {");
    for (int i = 0; i < declared.size(); i++) {
      Pair pair = declared.get(i);
      lines.add(pair.left() + " left" + i + "; " + pair.right() + " right" + i + ";");
    }
    lines.add("}");
    return lines;
  }

  /** An error can hide another, so this goes on until there is none. */
  private List<Pair> wellFormed(List<Pair> candidates) {
    Set<Integer> bad = new Javac(source(candidates)).badLines();
    int firstLine = hierarchy.lines().size() + 1;
    List<Pair> kept =
        IntStream.range(0, candidates.size())
            .filter(i -> !bad.contains(firstLine + i))
            .mapToObj(candidates::get)
            .toList();
    return kept.size() == candidates.size() ? kept : wellFormed(kept);
  }
}
