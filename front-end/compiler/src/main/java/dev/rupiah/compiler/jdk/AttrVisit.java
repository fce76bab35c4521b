package dev.rupiah.compiler.jdk;

import com.sun.tools.javac.code.Kinds.KindSelector;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state in which {@link Attr} visits a tree, for a subclass that types the tree itself. */
public final class AttrVisit {
  private static final @Nullable Field ENV = Member.field("comp.Attr", "env");
  private static final @Nullable Field EXPECTED = Member.field("comp.Attr", "resultInfo");
  private static final @Nullable Field RESULT = Member.field("comp.Attr", "result");
  private static final @Nullable Method CHECK = Member.method(Attr.class, "check", 4);

  private AttrVisit() {}

  @SuppressWarnings("unchecked")
  public static Env<AttrContext> env(Attr attr) {
    return (Env<AttrContext>) Objects.requireNonNull(Member.get(ENV, attr));
  }

  /** Ends the visit of a value of the given type, checking that against what its place expects. */
  public static void yieldValue(Attr attr, JCTree tree, Type type) {
    Object expected = Objects.requireNonNull(Member.get(EXPECTED, attr));
    Member.set(RESULT, attr, Member.call(CHECK, attr, tree, type, KindSelector.VAL, expected));
  }
}
