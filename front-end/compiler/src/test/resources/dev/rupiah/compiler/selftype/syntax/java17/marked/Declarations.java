package marked;

import java.io.*;
import java.util.*;

@A public @B abstract @A.V class Declarations<@A T, @A @B U extends @A Object & @B Comparable<@A U> & @A Serializable, @marked.A W>
    extends @A Object implements @A Serializable, @B Comparable<@A T>, java.lang.@A Cloneable, @A @B RandomAccess {
  @A int primitive;
  @A String one, two = "", three[] = {}, four @A [] @B [];
  @A @B T variable;
  @marked.A String qualifiedAnnotation;
  @ marked . B /* apart */ String spaced;
  @Deprecated java.lang.String qualifiedType;
  java.lang.@A String qualifiedInside;
  private @A static @B final @A.V(1) String AMONG_MODIFIERS = "@A a;";
  @A String[] array;
  @A String @B [] @A @B [] @marked.A [] dimensions;
  @A int @B [] primitives;
  int[] @A [] later;
  List<@A String> @B [] generic;
  List<List<@A String>> @B [] @A [] twoAngles;
  List<List<List<@A T>>> @A [] threeAngles;
  @A Map<@A String, @B List<@A ? extends @B Number>> nested;
  Map<@A ?, @B ? super @A String @B []> wildcards;
  Map<@A int @B [], @A T> primitiveArgument;
  Map<? extends @A T, @B String> afterWildcard;
  Map<List<? extends @A T>, @B String> afterNestedWildcard;
  Map<Map<String, ? super T>, @A String> afterTwoArguments;
  Map<String @A [], @B String> afterArray;
  Map<@A.V(1) String, @B String> afterValue;
  Map.@A Entry<java.lang.@A String, @B String> member;
  @A Declarations<T, U, W>.@B Inner<@A String>.@A Deeper deep;
  Triple<@A T, @A T, @B T> middle;
  @A.One(@B) @A.Many({@B, @B}) int values;
  @A.Many(value = @B, one = @A.One(value = @B), last = @marked.B) int namedValues;
  @A.Many(value = {@B, @marked.B,}) int trailingComma;

  @A Declarations() {}
  @A @B protected Declarations(@A int a) throws @A IOException {}
  public @A Declarations(@A String a, @B final String b, final @A T c, @A String d[], @A T @B [] e) {}
  @A <@B X> Declarations(@A X x, @A long y) {}
  @A <X extends List<T>> Declarations(X x, byte y) throws @A IOException, @B InterruptedException {}

  @A void none() {}
  @A abstract String withoutBody();
  abstract @A String thrower() throws @A IOException, @B InterruptedException, java.io.@A EOFException;
  abstract void oneThrown() throws @A IOException;
  @A String result() { return null; }
  @A String[] arrayResult() { return null; }
  @A String trailing() @B [] @A [] { return null; }
  @A <X> void generic() {}
  @A <X> X genericResult() { return null; }
  @A <X> X[] genericArray() { return null; }
  @A <X> List<X> genericList() { return null; }
  @A <X> int genericPrimitive() { return 0; }
  @Deprecated <X> java.util.List<X> genericQualified() { return null; }
  @A @B <@A X, @B Y extends @A X> @A.V Y annotatedTwice() { return null; }
  public @A <X> @B X @A [] afterModifier() { return null; }
  @A.V(1) static @B <X extends Comparable<List<X>>> X afterValue() { return null; }
  synchronized @A <X> X afterSynchronized() { return null; }
  <X> @A X afterVariables() { return null; }
  <X extends Exception> void variableThrown() throws @A X {}
  void receiver(@A Declarations<@A T, @B U, W> this) {}
  void varargs(@A String... a) {}
  void markedVarargs(@A String @B ... a) {}
  void markedVarargs(@A int @A [] @B ... a) {}
  void markedVarargs(List<@A T> @A @B ... a) {}
  void parameters(@A T a, @B T b, @A List<T> c, @B T d, @A Map<T, T> e, @B T f) {}

  class Inner<@A X> {
    Inner(@A Declarations<T, U, W> Declarations.this) {}
    class Deeper { @A Deeper() {} void receiver(@A Deeper this, @B int a) {} }
  }

  static class Triple<@A X, @B Y, @A Z> { @A Triple() {} static { @A String local; } { @A String local; } }
  static class Bounded<X extends @A Number, @B Y, Z extends List<X>, @A Last> {}

  @A interface Face<@A X> extends @A Serializable, @B Comparable<X>, @A Cloneable {
    @A String CONSTANT = "";
    @A String plain();
    @A <Y> Y generic();
    @A default <Y> Y first() { return null; }
    default @A <Y> Y second() { return null; }
  }

  @A enum Kind implements @A Serializable, @B Cloneable {
    @A FIRST, @A @B SECOND(1), @marked.A THIRD { @A String body; @Override public @A String toString() { return ""; } }, @B LAST;
    @A Kind() {}
    @A Kind(@A int a) {}
    @A String field;
  }
  enum Lone { @A ONLY }
  enum Trailing { @A ONE, @B TWO, }

  @A record Row<@A X>(@A X first, @B List<@A X> second, @A int @B ... rest) implements @A Serializable {
    @A Row {}
    @B Row(@A X first) { this(first, null); }
  }
  @A @B record Empty() {}
  record Single(@A String only) { public @A Single {} }

  @A sealed interface Shape extends @A Serializable permits Square, Open {}
  @A sealed static class Base extends @A Object implements @A Cloneable, @B Serializable permits Leaf {}
  @A final class Square implements @A Shape {}
  @A non-sealed class Open implements @A Shape {}
  final class Leaf extends @A Base {}
}
