package dev.rupiah.internal.type;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.PolyClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class InterningTest {
  private static final int THREADS = 8;
  private static final int ROUNDS = 200;
  private static final int STEPS = 50;

  /** No other test uses it, so each of its types is new when the threads reach it. */
  private static class Fresh<T> implements Comparable<List<T>> {
    @Override
    public int compareTo(List<T> other) {
      return 0;
    }
  }

  @Test
  void racingThreadsGetOneObjectForEachType() throws InterruptedException, ExecutionException {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    Callable<List<PolyClass<?>>> racer =
        () -> {
          List<PolyClass<?>> made = new ArrayList<>();
          RuntimeType type = Types.OBJECT;
          for (int round = 0; round < ROUNDS; round++) {
            start.await();
            for (int step = 0; step < STEPS; step++) {
              type = Types.of(Fresh.class, type);
              made.add(type);
              made.add(type.asSuper(Comparable.class));
              made.add(Types.of(Map.class, Types.upTo(type), Types.arrayOf(type)));
            }
          }
          return made;
        };
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<Future<List<PolyClass<?>>>> results =
          pool.invokeAll(Collections.nCopies(THREADS, racer));
      List<Long> first = identities(results.get(0).get());
      assertThat(first.stream().distinct().count()).isEqualTo(3L * ROUNDS * STEPS);
      for (Future<List<PolyClass<?>>> result : results) {
        assertThat(identities(result.get())).isEqualTo(first);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** A failure should not try to print the types. */
  private static List<Long> identities(List<PolyClass<?>> types) {
    return types.stream().map(type -> ((RuntimeType) type).id()).toList();
  }
}
