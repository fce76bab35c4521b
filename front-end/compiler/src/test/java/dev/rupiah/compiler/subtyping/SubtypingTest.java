package dev.rupiah.compiler.subtyping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.internal.type.ClassInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;

/**
 * Holds run-time subtyping against javac's.
 *
 * <p>The runtime follows JLS 4.10.2, and captures wildcards at every level. javac captures only the
 * outermost type, and below that substitutes wildcards as if they were types, which is unsound. So
 * there are two oracles: javac, and javac made to capture always. They nearly always agree, and
 * where they do not, the second is right.
 */
class SubtypingTest {
  private static final String PAIRS = "pairs";
  private static final String ORACLES_DIFFER = "the oracles differ";
  private static final String NO_ANSWER = "an oracle does not end";
  private static final Map<String, String> FEATURES =
      Map.of(
          "upper bounds", ".*\\? extends.*",
          "lower bounds", ".*\\? super.*",
          "nested wildcards", ".*<[^>]*<[^>]*\\?.*",
          "arrays", ".*\\[].*",
          "inner classes", ".*>\\.N.*");

  private final Map<String, Integer> counts = new TreeMap<>();
  private final List<String> disagreements = new ArrayList<>();

  @Property(
      seed = "4102",
      tries = 30,
      shrinking = ShrinkingMode.OFF,
      edgeCases = EdgeCasesMode.NONE)
  void agreesWithJavac(@ForAll Random random) throws IOException, ReflectiveOperationException {
    RandomHierarchy hierarchy = new RandomHierarchy(random);
    Questions questions = new Questions(hierarchy, random);
    Javac javac = new Javac(questions.source());
    assertThat(javac.badLines()).isEmpty();
    LoadedTypes plain = new LoadedTypes(questions.source(), "java");
    LoadedTypes reified = new LoadedTypes(questions.source(), "rupiah");
    String generic = hierarchy.classes().get(0).name();
    assertThat(ClassInfo.of(plain.loadClass(generic)).isReified()).isFalse();
    assertThat(ClassInfo.of(reified.loadClass(generic)).isReified()).isTrue();

    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < questions.pairs().size(); i++) {
      Questions.Pair pair = questions.pairs().get(i);
      Optional<Boolean> stock = javac.isSubtype("left" + i, "right" + i);
      Optional<Boolean> capturing = javac.isSubtypeWithCapture("left" + i, "right" + i);
      count(PAIRS);
      if (stock.isEmpty() || capturing.isEmpty()) {
        count(NO_ANSWER);
        continue;
      }
      if (!stock.equals(capturing)) {
        count(ORACLES_DIFFER);
      }
      countFeatures(pair, capturing.get());
      List<String> answers = List.of(answer(plain, i), answer(reified, i));
      if (!answers.stream().allMatch(capturing.get().toString()::equals)) {
        wrong.add(
            String.format(
                "%s <: %s: javac %s, with capture %s; plain and reified %s",
                pair.left(), pair.right(), stock.get(), capturing.get(), answers));
      }
    }
    if (!wrong.isEmpty()) {
      disagreements.add(String.join("\n", hierarchy.lines()) + "\n" + String.join("\n", wrong));
    }
  }

  /** The verdict waits for the last hierarchy, so that one run shows every disagreement. */
  @AfterProperty
  void judge() {
    System.out.println("Subtyping against javac: " + counts);
    assertThat(disagreements).withFailMessage(() -> String.join("\n\n", disagreements)).isEmpty();

    int pairs = counts.get(PAIRS);
    assertThat(pairs).isGreaterThan(10_000);
    assertThat(counts.getOrDefault(NO_ANSWER, 0)).isLessThan(pairs / 100);
    assertThat(counts.get(ORACLES_DIFFER)).isBetween(1, pairs / 20);
    for (boolean verdict : List.of(true, false)) {
      assertThat(counts.get(String.valueOf(verdict))).isGreaterThan(pairs / 5);
      for (String feature : FEATURES.keySet()) {
        assertThat(counts.get(verdict + " with " + feature)).as(feature).isGreaterThan(pairs / 50);
      }
    }
  }

  private static String answer(LoadedTypes types, int pair) throws ReflectiveOperationException {
    try {
      return String.valueOf(types.typeOf("left" + pair).isSubtypeOf(types.typeOf("right" + pair)));
    } catch (RuntimeException failure) {
      return failure.toString();
    }
  }

  private void countFeatures(Questions.Pair pair, boolean verdict) {
    count(String.valueOf(verdict));
    FEATURES.forEach(
        (feature, pattern) -> {
          if (pair.left().matches(pattern) || pair.right().matches(pattern)) {
            count(verdict + " with " + feature);
          }
        });
  }

  private void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }
}
