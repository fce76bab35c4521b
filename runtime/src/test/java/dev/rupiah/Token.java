package dev.rupiah;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/** Names a type in a test that plain javac compiles, as in {@code new Token<List<String>>() {}}. */
public abstract class Token<T> {
  public final Type reflected() {
    return ((ParameterizedType) getClass().getGenericSuperclass()).getActualTypeArguments()[0];
  }

  public final PolyClass<?> type() {
    return PolyClass.from(reflected());
  }
}
