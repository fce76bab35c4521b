import java.lang.annotation.*;
import java.util.*;
import java.util.function.*;

class Patterns {
  @Target({ElementType.TYPE_USE, ElementType.LOCAL_VARIABLE, ElementType.PARAMETER}) @interface A {}
  record Pair<X, Y>(X left, Y right) {}
  record One(Object only) {}
  static class when {}

  Patterns(Object o) { @A String early = (@A String) o; this(); }
  Patterns() {}

  int switches(Object o, boolean flag) {
    switch (o) { case @A String s: break; case @A Long l when flag: break; default: }
    switch (o) { case @A when when when flag -> {} case @A when when -> {} default -> {} }
    return switch (o) {
      case @A String s when s.isEmpty() -> 0;
      case @A String s when (@A Boolean) o -> 1;
      case final @A String s -> 2;
      case @A List<@A ?> list -> 3;
      case @A int @A [] numbers -> 4;
      case @A Long _, @A Short _ -> 5;
      case One(@A String s) when flag -> 6;
      case One(One(@A Long l)) -> 7;
      case Pair<?, ?>(@A String a, @A Long b) -> 8;
      case Pair<?, ?>(@A List<?> a, @A Object _) when !flag -> 9;
      case @A Byte when -> 10;
      default -> 11;
    };
  }

  void unnamed(Object o, List<String> names) {
    @A String _ = "";
    for (@A String _ : names) {}
    BiConsumer<String, String> both = (@A String _, @A String _) -> {};
    try (@A AutoCloseable _ = null) {} catch (@A Exception _) {}
    boolean found = o instanceof @A String _ || o instanceof One(@A String _) || o instanceof Pair(@A String a, @A Long b);
  }
}
