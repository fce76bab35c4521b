package dev.rupiah.internal.format;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What the compiler records about a class or a member. It is an annotation, and not an attribute of
 * its own, because bytecode tools keep annotations.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Declaration {
  /** The version of the format; on classes only. */
  int version() default 0;

  /** The bits of {@link ClassFlags} or of {@link MemberFlags}. */
  int flags() default 0;

  /** A {@link ClassSignature}, a {@link MethodSignature}, or the type of a field. */
  String signature() default "";
}
