package dev.rupiah.containers;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import dev.rupiah.internal.format.Containers;
import dev.rupiah.testing.Libraries;
import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Workspace;
import java.util.List;
import java.util.stream.Stream;
import junit.framework.TestResult;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Tag;

/** Guava's contract suites, on every typed collection and map. */
class ContainerContractsIT {
  private static final String CLASS_PATH =
      Libraries.classPath(
          ListTestSuiteBuilder.class, ImmutableList.class, TestResult.class, NullMarked.class);

  /** Their suites run again on every kind of view, and so hold three quarters of all the tests. */
  private static final List<String> NAVIGABLE_MAPS =
      List.of("java.util.TreeMap", "java.util.concurrent.ConcurrentSkipListMap");

  @OnEachJdk
  void listsSetsQueuesAndMaps(Workspace workspace) {
    assertContractsKept(
        workspace,
        Containers.NAMES.stream()
            .filter(name -> !name.contains(".atomic.") && !NAVIGABLE_MAPS.contains(name))
            .toList());
  }

  @OnEachJdk
  @Tag("libraries")
  void navigableMaps(Workspace workspace) {
    assertContractsKept(workspace, NAVIGABLE_MAPS);
  }

  private static void assertContractsKept(Workspace workspace, List<String> containers) {
    workspace.write("Contracts.rupiah", Fixtures.read("Contracts.rupiah"));
    workspace.compile("-cp", CLASS_PATH, "Contracts.rupiah").assertSucceeded();

    Report typed = run(workspace, "", containers);
    List<String> failing =
        containers.stream().filter(name -> !typed.of(name, "failed").isEmpty()).toList();
    for (String name : containers) {
      assertThat(typed.of(name, "made"))
          .singleElement()
          .asString()
          .startsWith(name + "<")
          .doesNotContain("unknown");
      assertThat(typed.count(name)).as("tests of %s", name).isGreaterThan(50);
    }

    // The JDK's own classes fail a few tests, as where a concurrent map's entries are snapshots.
    Report plain = run(workspace, "containers=off", failing);
    for (String name : failing) {
      assertThat(plain.of(name, "made")).singleElement().asString().contains("<unknown");
      assertThat(typed.count(name)).as("tests of %s", name).isEqualTo(plain.count(name));
      assertThat(typed.of(name, "failed"))
          .containsExactlyInAnyOrderElementsOf(plain.of(name, "failed"));
    }
    System.out.printf(
        "%s: %d contract tests; %d fail, as they do on the JDK's own %s%n",
        workspace,
        containers.stream().mapToInt(typed::count).sum(),
        failing.stream().mapToInt(name -> typed.of(name, "failed").size()).sum(),
        failing.stream().map(ContainerContractsIT::simpleName).toList());
  }

  private static Report run(Workspace workspace, String agentOptions, List<String> containers) {
    String[] command =
        Stream.concat(
                Stream.of("-cp", CLASS_PATH, "Contracts"),
                containers.stream().map(ContainerContractsIT::simpleName))
            .toArray(String[]::new);
    return new Report(
        workspace.runWithAgentOptions(agentOptions, command).assertSucceeded().outLines());
  }

  private static String simpleName(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** What Contracts.rupiah printed. */
  private record Report(List<String> lines) {
    List<String> of(String container, String verb) {
      String start = simpleName(container) + " " + verb + " ";
      return lines.stream()
          .filter(line -> line.startsWith(start))
          .map(line -> line.substring(start.length()))
          .toList();
    }

    int count(String container) {
      return of(container, "ran").stream().mapToInt(Integer::parseInt).sum();
    }
  }
}
