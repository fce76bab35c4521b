package dev.rupiah.compiler.diagnostic;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.util.Pair;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys of {@code @SuppressWarnings} in force at some place, including those javac does not
 * know.
 */
public final class Suppressions {
  public static final Suppressions NONE = new Suppressions(Set.of());

  private final Set<String> keys;

  private Suppressions(Set<String> keys) {
    this.keys = keys;
  }

  /** Those in force inside a declaration that stands here. */
  public Suppressions inside(@Nullable Symbol declared) {
    if (declared == null || declared.getRawAttributes().isEmpty()) {
      return this;
    }
    Set<String> more = new HashSet<>(keys);
    for (Attribute.Compound annotation : declared.getRawAttributes()) {
      if (annotation.type.tsym.flatName().contentEquals(SuppressWarnings.class.getName())) {
        for (Pair<MethodSymbol, Attribute> element : annotation.values) {
          if (element.snd instanceof Attribute.Array array) {
            Stream.of(array.values).forEach(value -> more.add(String.valueOf(value.getValue())));
          }
        }
      }
    }
    return new Suppressions(more);
  }

  public boolean has(String key) {
    return keys.contains(key);
  }
}
