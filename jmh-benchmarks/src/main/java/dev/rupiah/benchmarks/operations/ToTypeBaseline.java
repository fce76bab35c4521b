package dev.rupiah.benchmarks.operations;

import com.google.common.reflect.TypeParameter;
import com.google.common.reflect.TypeToken;
import dev.rupiah.benchmarks.harness.ObjectComparison;
import java.lang.reflect.Type;
import java.util.List;

/** Guava's way to the {@link Type} of {@code List<T>}, from a token for T. */
abstract class ToTypeBaseline extends ObjectComparison {
  private static final class Describer<T> {
    private final Class<T> type;

    Describer(Class<T> type) {
      this.type = type;
    }

    Type listType() {
      return new TypeToken<List<T>>() {}.where(new TypeParameter<T>() {}, type).getType();
    }
  }

  private final Describer<?>[] describers = new Describer<?>[INPUTS];

  @Override
  protected void prepareBaseline() {
    fill(
        describers,
        site::instantiation,
        new Describer<>(String.class),
        new Describer<>(Integer.class),
        new Describer<>(Long.class),
        new Describer<>(Double.class));
  }

  @Override
  protected Object baselineAt(int input) {
    return describers[input].listType();
  }
}
