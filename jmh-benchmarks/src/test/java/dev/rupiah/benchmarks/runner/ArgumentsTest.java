package dev.rupiah.benchmarks.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
  @Test
  void measuresEverythingInFullByDefault() {
    assertThat(Arguments.parse(List.of())).isEqualTo(new Arguments(Effort.FULL, Rows.ALL));
  }

  @Test
  void filtersPickEachRowOnceInTheTablesOrder() {
    Arguments arguments = Arguments.parse(List.of("compile", "--quick", "start", "compile-java"));

    assertThat(arguments.effort()).isEqualTo(Effort.QUICK);
    assertThat(arguments.rows())
        .extracting(Row::name)
        .containsExactly("start-up", "compile-java", "compile-rupiah");
  }

  @Test
  void filterThatMatchesNothingListsTheRows() {
    assertThatThrownBy(() -> Arguments.parse(List.of("start", "arrays")))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("no row matches arrays", "new-array");
  }

  @Test
  void unknownOptionIsRefused() {
    assertThatThrownBy(() -> Arguments.parse(List.of("--fast")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("unknown option --fast");
  }
}
