package dev.rupiah.internal.type;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rupiah.PolyClass;
import dev.rupiah.Streams;
import dev.rupiah.Token;
import dev.rupiah.UnknownTypeException;
import java.lang.reflect.Type;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Types grow without limit at run time, so nothing may recurse over them or visit a part twice. */
class DeepTypesTest {
  private static final int DEPTH = 10_000;
  private static final long SMALL_STACK = 256 << 10;

  static class Box<T> {}

  static class Pair<A, B> {}

  interface Sink<T> {}

  static class Expansive<T> implements Sink<Sink<? super Expansive<Expansive<T>>>> {}

  enum Growth {
    PLAIN(type -> Types.of(Box.class, type)),
    ARRAYS(type -> Types.of(Box.class, Types.arrayOf(type))),
    UPPER_BOUNDS(type -> Types.of(Box.class, Types.upTo(type))),
    LOWER_BOUNDS(type -> Types.of(Box.class, Types.downTo(type))),
    DOUBLING(type -> Types.of(Pair.class, type, type)),
    DOUBLING_BOUNDS(type -> Types.of(Pair.class, Types.upTo(type), Types.upTo(type)));

    private final UnaryOperator<RuntimeType> step;

    Growth(UnaryOperator<RuntimeType> step) {
      this.step = step;
    }

    RuntimeType from(Class<?> leaf) {
      return from(Types.of(leaf));
    }

    RuntimeType from(RuntimeType leaf) {
      RuntimeType type = leaf;
      for (int i = 0; i < DEPTH; i++) {
        type = step.apply(type);
      }
      return type;
    }

    /** An even number of lower bounds is covariant too. */
    boolean isCovariant() {
      return name().endsWith("BOUNDS");
    }
  }

  @ParameterizedTest
  @EnumSource
  void areInterned(Growth growth) throws Exception {
    assertThat(onSmallStack(() -> growth.from(Long.class) == growth.from(Long.class))).isTrue();
    assertThat(onSmallStack(() -> growth.from(Long.class) == growth.from(Byte.class))).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void areCompared(Growth growth) throws Exception {
    RuntimeType narrow = growth.from(Integer.class);
    RuntimeType wide = growth.from(Number.class);
    assertThat(onSmallStack(() -> narrow.isSubtypeOf(wide))).isEqualTo(growth.isCovariant());
    assertThat(onSmallStack(() -> wide.isSubtypeOf(narrow))).isFalse();
  }

  @Test
  void areTested() throws Exception {
    RuntimeType actual = Growth.DOUBLING.from(Integer.class);
    RuntimeType partlyKnown = Growth.DOUBLING.from(Types.UNKNOWN);
    RuntimeType numbers = Growth.DOUBLING_BOUNDS.from(Number.class);
    RuntimeType strings = Growth.DOUBLING_BOUNDS.from(String.class);
    assertThat(onSmallStack(() -> Subtyping.ofObject(actual, numbers))).isEqualTo(Verdict.YES);
    assertThat(onSmallStack(() -> Subtyping.ofObject(actual, strings))).isEqualTo(Verdict.NO);
    assertThat(onSmallStack(() -> Subtyping.ofObject(partlyKnown, numbers)))
        .isEqualTo(Verdict.UNKNOWN);
  }

  @ParameterizedTest
  @EnumSource
  void areCutShortInMessages(Growth growth) {
    RuntimeType type = growth.from(Integer.class);
    assertThatThrownBy(() -> onSmallStack(() -> type.cast("text")))
        .cause()
        .isInstanceOf(ClassCastException.class)
        .message()
        .contains("java.lang.String", type.erasure().getName() + "<", "...")
        .hasSizeLessThan(10_000);
    RuntimeType partlyKnown = growth.from(Types.UNKNOWN);
    assertThatThrownBy(() -> onSmallStack(partlyKnown::toType))
        .cause()
        .isInstanceOf(UnknownTypeException.class);
  }

  @Test
  void arePrintedInFull() throws Exception {
    RuntimeType type = Growth.UPPER_BOUNDS.from(Integer.class);
    String opening = Box.class.getName() + "<? extends ";
    String expected = opening.repeat(DEPTH) + "java.lang.Integer" + ">".repeat(DEPTH);
    assertThat(onSmallStack(type::toString)).isEqualTo(expected);
    assertThat(onSmallStack(() -> type.toType().getTypeName())).isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource
  void areReflected(Growth growth) throws Exception {
    RuntimeType type = growth.from(Integer.class);
    Type view = onSmallStack(type::toType);
    Type other = onSmallStack(() -> growth.from(Number.class).toType());
    assertThat(onSmallStack(view::hashCode)).isEqualTo(onSmallStack(type.toType()::hashCode));
    assertThat(onSmallStack(() -> view.equals(other))).isFalse();
    assertThat(onSmallStack(() -> PolyClass.from(view) == type)).isTrue();
  }

  @Test
  void haveTheHashThatTheJdkWouldGive() throws Exception {
    int expected = Short.class.hashCode();
    for (int i = 0; i < DEPTH; i++) {
      expected = (31 + expected) ^ DeepTypesTest.class.hashCode() ^ Box.class.hashCode();
    }
    assertThat(onSmallStack(() -> Growth.PLAIN.from(Short.class).toType().hashCode()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource
  void areSerialized(Growth growth) throws Exception {
    RuntimeType type = growth.from(Integer.class);
    byte[] stream = onSmallStack(() -> Streams.write(type));
    assertThat(stream.length).isLessThan(100 * DEPTH);
    assertThat(onSmallStack(() -> Streams.read(stream) == type)).isTrue();
  }

  @Test
  void anExpansiveHierarchyEndsWithAnError() {
    PolyClass<?> left = new Token<Expansive<String>>() {}.type();
    PolyClass<?> right = new Token<Sink<? super Expansive<String>>>() {}.type();
    assertThatIllegalStateException()
        .isThrownBy(() -> left.isSubtypeOf(right))
        .withMessageContainingAll("Cannot decide", left.toString(), "grow without end");
  }

  private static <T> T onSmallStack(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "small stack", SMALL_STACK).start();
    return task.get();
  }
}
