package marked;

import java.io.*;
import java.util.*;
import java.util.function.*;

class Code<T> {
  <X> Code() { <@A String>this(1); }
  <X> Code(int a) {}
  class Inner {}
  static <X, Y> void two(Object... a) {}

  void locals(List<String> names) throws Exception {
    @A int a;
    @A String b = "", c;
    final @A String d;
    @A final @B String e[] = {};
    @A List<@B String> f;
    @A String @B [] g;
    @SuppressWarnings("unused") var h = 1;
    @A class Local { @A Local() {} }
    @A record Pair(@A int left, @B String right) {}
    @A enum Side { @A LEFT, @B RIGHT }
    @A interface Nearby {}
    for (@A int i = 0, j = 1; i < j; i++) {}
    for (@A String s = "", t; s == null; ) {}
    for (@A String name : names) {}
    for (final @A String @B [] row : new String[0][]) {}
    try (@A Reader r = null; @A final @B Reader s = null; @A Reader t = null) {
    } catch (@A IOException | @B IllegalStateException | @A ArithmeticException x) {
    } catch (final @A RuntimeException x) {
    } catch (@A Error x) {
    }
    switch (names.size()) { case 0: @A String inCase; break; default: @A List<T> inDefault; }
  }

  void creations(Code<T> outer) {
    two(new @A Object(), new @A @B Object() { @A String field; @A <X> X generic() { return null; } });
    two(new @A ArrayList<@B String>(), new @A ArrayList<>(), new java.util.@A ArrayList<T>(), new @marked.A Object());
    two(new <@A String> @B Code<@A T>(), outer.new @A Inner(), new @A HashMap<@A T, @B T>());
    two(new @A int[1], new @A int @B [1] @A [], new @A String[1], new @A String @B [1] @A [2] @B []);
    two(new @A String[] {}, new String @A [] @B [] {{}}, new @A List<?> @B [1], new int[1] @A [2]);
    Code.<@A String, @B T>two();
    Code.<@A List<@A T>, @B T @A []>two();
  }

  Object casts(Object o, int n, int m) {
    two((@A String) o, (@A @B String) o, (@marked.A String) o, (@A int) n, (@A long) -n, (java.lang.@A String) o);
    two((@A String[]) o, (@A String @B []) o, (int @A []) o, (@A List<@B ?>) o, (List<?> @A []) o);
    two((@A Runnable & @B Serializable) () -> {}, (@A Runnable) () -> {}, (@A Object) (@B String) o);
    two((@A Object) "", (@A Object) 1, (@A Object) null, (@A Object) this, (@A Object) new int[0], (@A Object) !true);
    two(n < (@A Integer) o, n > (@A Integer) o, n >> (@A Integer) 1, n < m, m > (@A Integer) 1, n < m, n > (@A Integer) o);
    two(n < m ? (@A String) o : (@B String) o, "" + (@A String) o, ((@A String) o).length());
    if (n > 0) ((@A Runnable) o).run();
    Supplier<Object> supplier = () -> (@A String) o;
    Object chosen = switch (n) { case 0 -> (@A String) o; default -> { yield (@A String) o; } };
    assert (@A Boolean) o : (@B String) o;
    if (n < 0) throw (@A Error) o;
    return (@A String) o;
  }

  void tests(Object o, boolean flag) {
    two(o instanceof @A String, o instanceof @A @B String, o instanceof @A List<@B ?>, o instanceof java.lang.@A String);
    two(o instanceof @A String[], o instanceof String @A [], o instanceof @A int @B []);
    two(o instanceof @A String ? 1 : 2, o instanceof @A String && flag, o instanceof @A String == flag);
    two(o instanceof @A String a, o instanceof final @A String b, o instanceof @A final String c, o instanceof @A @B List<?> d);
    two(flag ? o instanceof @A String : flag, o instanceof @A String | flag, (o instanceof @A String));
    boolean last = o instanceof @A String;
    boolean first = o instanceof @A String, second = o instanceof @A String @B [] rows;
  }

  void functions() {
    Consumer<String> a = (@A String s) -> {};
    Consumer<String> b = (@A final String s) -> {};
    Consumer<String> c = (@Deprecated var s) -> {};
    BiConsumer<String, T> d = (@A String s, @B T t) -> {};
    BiConsumer<List<T>, T> e = (@A List<@B T> s, @B T t) -> {};
    Consumer<String[]> f = (@A String @B ... s) -> {};
    Consumer<int[]> g = (@A int s @B []) -> {};
    Function<String, Integer> h = @A String::length;
    Function<List<T>, Integer> i = @A List<@B T>::size;
    Supplier<List<T>> j = @A ArrayList<@B T>::new;
    IntFunction<String[]> k = String @A @B []::new;
    IntFunction<int[]> l = int @B []::new;
    IntFunction<String[]> m = @A String[]::new;
    Runnable n = Code::<@A String, @B T>two;
    Supplier<Object> o = @A Code<T>::<@B String>new;
    Supplier<Object> p = (@A Supplier<Object>) @B Object::new;
    BiFunction<Map<T, T>, T, T> q = @A Map<@A T, @B T>::get;
    Optional.of("").map(@A String::trim).map(@A @B String::length);
  }

  /** Classes and variables may have the names of contextual keywords. */
  static class Words {
    static class with {}
    static class when {}
    @A with with;
    @A when when;
    @A String permits, record, sealed, yield, var;
    List<@A with> withs;
    class Sub extends @A with {}
    Object made = new @A with() {};
    Object cast = (@A when) made;
    boolean tested = made instanceof @A with with;
    void take(@A with permits, @A when when) {}
    <X extends @A with, Y extends @A when> void bounded() {}
  }
}
