import dev.rupiah.PolyClass;
import java.util.List;
import java.util.function.Supplier;

public class Main {
  static class Names extends Cell<String> {}
  static class Generic<X> extends Cell<X> {
    Object another() { return new Cell<X>(); }
    Object asked() { return PolyClass.<List<X>>of(); } // error: the type variable X does not exist at run time
  }

  static Object array() { return new Cell<String>[1]; } // error: generic array creation
  static <T> Object literal() { return T.class; } // error: cannot select from a type variable
  static void show(Object o) { System.out.println(o); }

  public static void main(String[] args) {
    show(new Names().early + " " + new Cell<Long>() {}.early + " " + new Cell<Byte>(1.0) {}.early); // out: String[] Long[] Double
    show(PolyClass.typeOf(new Generic<Long>().another())); // out: Cell<unknown>
    Cell<?> cell = new Cell<Short>();
    show(Cell.inside(cell) + " " + PolyClass.<List<String>>of()); // out: Short java.util.List<java.lang.String>
    Supplier<Cell<Float>> maker = Cell::new;
    show(maker.get().early); // out: Float[]
  }
}
