package marked;

import static java.lang.annotation.ElementType.*;

import java.lang.annotation.Target;

@Target({TYPE_USE, TYPE, FIELD, METHOD, PARAMETER, CONSTRUCTOR, LOCAL_VARIABLE, PACKAGE, MODULE, RECORD_COMPONENT})
public @interface A {
  @Target({TYPE_USE, METHOD, PACKAGE, MODULE}) @interface V { int[] value() default {}; }
  @B @interface One { @B B value() default @B; @A int @A [] sizes() default {}; @B int LIMIT = 1; }
  @B public @interface Many { B[] value() default {@B, @marked.B}; One one() default @One(@B); B last() default @marked.B; }
}
