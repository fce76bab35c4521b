import lib.Base;

public class Plain {
  public interface Visitor { <R> String visit(R sample); }
  public static class Overriding<T> extends Base<T> {
    @Override public <U> String name(U sample) { return "plain/" + super.name(sample); }
  }
  public static class Inheriting extends Base<Byte> {}
}
