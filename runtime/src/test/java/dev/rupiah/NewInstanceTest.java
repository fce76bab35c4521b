package dev.rupiah;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class NewInstanceTest {
  private record Chosen(String constructor, Void unused) {
    public Chosen() {
      this("none", (Void) null);
    }

    public Chosen(CharSequence text) {
      this("CharSequence", (Void) null);
    }

    public Chosen(String text) {
      this("String", (Void) null);
    }

    public Chosen(long number) {
      this("long " + number, (Void) null);
    }

    public Chosen(char first, int... rest) {
      this("varargs " + rest.length, (Void) null);
    }
  }

  static class Ambiguous {
    public Ambiguous(String first, Object second) {}

    public Ambiguous(Object first, String second) {}
  }

  static class Failing {
    public Failing(Throwable failure) throws Throwable {
      throw failure;
    }
  }

  static class Holder<T> {
    final T value;

    public Holder(T value) {
      this.value = value;
    }
  }

  class Inner {
    public Inner() {}

    Object enclosing() {
      return NewInstanceTest.this;
    }
  }

  private static String chosen(Object... arguments) {
    return ((Chosen) PolyClass.from(Chosen.class).newInstance(arguments)).constructor();
  }

  @Test
  void takesTheMostSpecificConstructor() {
    assertThat(chosen()).isEqualTo("none");
    assertThat(chosen("text")).isEqualTo("String");
    assertThat(chosen(new StringBuilder())).isEqualTo("CharSequence");
    assertThat(chosen((Object) null)).isEqualTo("String");
    assertThat(chosen((Object[]) null)).isEqualTo("String");
  }

  @Test
  void unboxesAndWidensBeforeItTriesVarargs() {
    assertThat(chosen(7)).isEqualTo("long 7");
    assertThat(chosen('a')).isEqualTo("long 97");
    assertThat(chosen('a', 1, (short) 2)).isEqualTo("varargs 2");
    assertThat(chosen('a', new int[3])).isEqualTo("varargs 3");
  }

  @Test
  void anInnerClassTakesItsEnclosingObjectFirst() {
    assertThat(((Inner) PolyClass.from(Inner.class).newInstance(this)).enclosing()).isSameAs(this);
  }

  @Test
  void argumentsMustFitTheInstantiation() {
    PolyClass<?> type = new Token<Holder<String>>() {}.type();
    assertThat(((Holder<?>) type.newInstance("fits")).value).isEqualTo("fits");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> type.newInstance(1))
        .withMessageContainingAll("Holder<java.lang.String>", "Integer");
  }

  @Test
  void refusesWhenNoOneConstructorFits() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chosen(1.5))
        .withMessageContainingAll("Chosen", "Double");
    assertThatIllegalArgumentException()
        .as("the canonical constructor is private")
        .isThrownBy(() -> chosen("text", null));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PolyClass.from(Ambiguous.class).newInstance("a", "b"))
        .withMessageContaining("Ambiguous");
  }

  @Test
  void refusesATypeThatHasNoObjectsOfItsOwn() {
    for (Class<?> type :
        List.of(List.class, AbstractList.class, int.class, String[].class, TimeUnit.class)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> PolyClass.from(type).newInstance())
          .withMessageStartingWith("Cannot make an object of " + type.getTypeName());
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Token<ArrayList<?>>() {}.type().newInstance())
        .withMessageContaining("wildcard");
    assertThatThrownBy(() -> PolyClass.from(List.class.getTypeParameters()[0]).newInstance())
        .isInstanceOf(UnknownTypeException.class);
  }

  @Test
  void wrapsOnlyCheckedExceptions() {
    PolyClass<?> type = PolyClass.from(Failing.class);
    for (Throwable unchecked : List.of(new IllegalStateException(), new LinkageError())) {
      assertThatThrownBy(() -> type.newInstance(unchecked)).isSameAs(unchecked);
    }
    IOException checked = new IOException();
    assertThatThrownBy(() -> type.newInstance(checked))
        .isInstanceOf(UndeclaredThrowableException.class)
        .cause()
        .isSameAs(checked);
  }
}
