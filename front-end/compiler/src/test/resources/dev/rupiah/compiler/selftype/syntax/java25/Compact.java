import java.lang.annotation.*;

@Target(ElementType.TYPE_USE) @interface Note {}

@Note String greeting = "";
@Note String text() { return greeting; }
@Deprecated <X> X generic() { return null; }
@Deprecated void main() {}
