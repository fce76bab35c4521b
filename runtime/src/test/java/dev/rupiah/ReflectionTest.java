package dev.rupiah;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReflectionTest {
  static class Outer<A> {
    List<? extends A>[] lists;

    class Inner<B> {
      Map<A, B> both;
    }

    class Bare {
      class Deeper<C> {}
    }

    static class Nested<C> {}

    <M> Map<A, M> generic() {
      return Map.of();
    }
  }

  class OfPlainOuter<T> {}

  static class Wrapping<T> extends Outer<Set<T>> {}

  @SuppressWarnings("rawtypes")
  static class RawChild extends Outer {}

  @SuppressWarnings("rawtypes")
  static Stream<Type> jdkTypes() {
    return Stream.concat(
        Stream.of(String.class, int.class, void.class, int[][].class, List.class, List[].class),
        Stream.of(
                new Token<List<String>>() {},
                new Token<List<List>>() {},
                new Token<List<int[]>>() {},
                new Token<List<String>[][]>() {},
                new Token<List<?>>() {},
                new Token<List<? extends Object>>() {},
                new Token<List<? super Object>>() {},
                new Token<Map<? super Integer, ? extends List<? extends Number[]>[]>>() {},
                new Token<Map.Entry<String, ?>>() {},
                new Token<Outer<String>.Inner<Integer>>() {},
                new Token<Outer<?>.Bare>() {},
                new Token<Outer<String>.Bare.Deeper<Long>>() {},
                new Token<Outer.Nested<String>>() {},
                new Token<OfPlainOuter<String>>() {})
            .map(Token::reflected));
  }

  @ParameterizedTest
  @MethodSource("jdkTypes")
  void aTypeComesBackEqualToTheJdksOwn(Type jdk) {
    PolyClass<?> type = PolyClass.from(jdk);
    assertInterchangeable(type.toType(), jdk);
    assertThat(type).hasToString(jdk.getTypeName()).isSameAs(PolyClass.from(type.toType()));
    assertThat(type.isKnown()).isTrue();
  }

  private static void assertInterchangeable(Type ours, Type jdk) {
    assertThat(ours).isEqualTo(jdk).hasSameHashCodeAs(jdk).hasToString(jdk.toString());
    assertThat(jdk).isEqualTo(ours);
    assertThat(ours.getTypeName()).isEqualTo(jdk.getTypeName());
    if (jdk instanceof ParameterizedType expected) {
      ParameterizedType actual = (ParameterizedType) ours;
      assertThat(actual.getOwnerType()).isEqualTo(expected.getOwnerType());
      for (int i = 0; i < expected.getActualTypeArguments().length; i++) {
        assertInterchangeable(
            actual.getActualTypeArguments()[i], expected.getActualTypeArguments()[i]);
      }
    }
  }

  @Test
  void typesAreEqualJustWhenTheJdksAre() {
    for (Type one : jdkTypes().toList()) {
      for (Type other : jdkTypes().toList()) {
        assertThat(PolyClass.from(one).toType().equals(other))
            .as("%s and %s", one, other)
            .isEqualTo(one.equals(other))
            .isEqualTo(PolyClass.from(one) == PolyClass.from(other));
      }
    }
  }

  @Test
  void aTypeVariableIsUnknown() {
    PolyClass<?> type = PolyClass.from(ArrayList.class.getGenericSuperclass());
    assertThat(type).hasToString("java.util.AbstractList<unknown>");
    assertThat(type.isKnown()).isFalse();
    assertThatThrownBy(type::toType).isInstanceOf(UnknownTypeException.class);
    assertThatThrownBy(type.arguments().get(0)::rawClass).isInstanceOf(UnknownTypeException.class);
  }

  @Test
  void aForeignKindOfTypeIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PolyClass.from(new Type() {}))
        .withMessageContaining("none of the kinds of type");
  }

  @Test
  void argumentsAreTheClassesOwn() {
    assertThat(new Token<Outer<String>.Inner<Integer>>() {}.type().arguments())
        .containsExactly(PolyClass.from(Integer.class));
    assertThat(PolyClass.from(List.class).arguments()).isEmpty();
  }

  @Test
  void asSuperSubstitutesAlongTheWay() {
    assertThat(new Token<Wrapping<String>>() {}.type().asSuper(Outer.class))
        .isSameAs(new Token<Outer<Set<String>>>() {}.type());
    assertThat(new Token<ArrayList<? extends Number>>() {}.type().asSuper(Collection.class))
        .isSameAs(new Token<Collection<? extends Number>>() {}.type());
    assertThat(PolyClass.from(String.class).asSuper(Comparable.class))
        .isSameAs(new Token<Comparable<String>>() {}.type());
    assertThat(PolyClass.from(List.class).asSuper(Object.class))
        .isSameAs(PolyClass.from(Object.class));
  }

  @Test
  void asSuperGivesATrueSupertypeWhereAWildcardMovesInward() {
    PolyClass<?> type = new Token<Wrapping<? extends Number>>() {}.type();
    assertThat(type.asSuper(Outer.class))
        .isSameAs(new Token<Outer<? extends Set<? extends Number>>>() {}.type());
    assertThat(type.isSubtypeOf(type.asSuper(Outer.class))).isTrue();
  }

  @Test
  void aRawSuperclassSuppliesNoArguments() {
    assertThat(PolyClass.from(RawChild.class).asSuper(Outer.class))
        .hasToString(Outer.class.getName() + "<unknown>");
  }

  @Test
  void supertypesOfARawTypeAreRaw() {
    assertThat(PolyClass.from(HashMap.class).asSuper(Map.class))
        .isSameAs(PolyClass.from(Map.class));
  }

  @Test
  void asSuperRefusesAClassThatIsNoSupertype() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Token<List<String>>() {}.type().asSuper(Set.class))
        .withMessageContainingAll("java.util.List<java.lang.String>", "java.util.Set");
  }

  @Test
  void resolveSeesInheritedAndEnclosingVariables() throws ReflectiveOperationException {
    Type lists = Outer.class.getDeclaredField("lists").getGenericType();
    assertThat(new Token<Wrapping<String>>() {}.type().resolve(lists))
        .isSameAs(new Token<List<? extends Set<String>>[]>() {}.type());
    Type both = Outer.Inner.class.getDeclaredField("both").getGenericType();
    assertThat(new Token<Outer<String>.Inner<Long>>() {}.type().resolve(both))
        .isSameAs(new Token<Map<String, Long>>() {}.type());
  }

  @Test
  void resolveLeavesAMethodsOwnVariableUnknown() throws ReflectiveOperationException {
    Type result = Outer.class.getDeclaredMethod("generic").getGenericReturnType();
    assertThat(new Token<Outer<String>>() {}.type().resolve(result))
        .hasToString("java.util.Map<java.lang.String, unknown>");
  }
}
