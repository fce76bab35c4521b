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
  private static final @Nullable Field EXPECTATION = Member.field("comp.Attr", "resultInfo");
  private static final @Nullable Field ANY_VALUE = Member.field("comp.Attr", "unknownExprInfo");
  private static final @Nullable Field EXPECTED_TYPE = Member.field("comp.Attr$ResultInfo", "pt");
  private static final @Nullable Field EXPECTED_KIND =
      Member.field("comp.Attr$ResultInfo", "pkind");
  private static final @Nullable Field RESULT = Member.field("comp.Attr", "result");
  private static final @Nullable Method CHECK = Member.method(Attr.class, "check", 4);

  private AttrVisit() {}

  @SuppressWarnings("unchecked")
  public static Env<AttrContext> env(Attr attr) {
    return (Env<AttrContext>) Objects.requireNonNull(Member.get(ENV, attr));
  }

  /** The type that the tree's place expects, or no type. */
  public static Type expected(Attr attr) {
    return (Type) Objects.requireNonNull(Member.get(EXPECTED_TYPE, expectation(attr)));
  }

  /** Whether the tree's place takes a type. It may take a value too. */
  public static boolean expectsType(Attr attr) {
    return expectedKind(attr).contains(KindSelector.TYP);
  }

  public static boolean expectsValue(Attr attr) {
    return expectedKind(attr).contains(KindSelector.VAL);
  }

  /** Ends the visit of a value of the given type, checking that against what its place expects. */
  public static void yieldValue(Attr attr, JCTree tree, Type type) {
    Member.set(
        RESULT, attr, Member.call(CHECK, attr, tree, type, KindSelector.VAL, expectation(attr)));
  }

  /** Ends the visit of a tree that denotes the given type. */
  public static void yieldType(Attr attr, JCTree tree, Type type) {
    Member.set(
        RESULT, attr, Member.call(CHECK, attr, tree, type, KindSelector.TYP, expectation(attr)));
  }

  /** Changes the type of a tree that has just been visited, and has needed no check. */
  public static void replaceResult(Attr attr, JCTree tree, Type type) {
    Member.set(RESULT, attr, type);
    tree.type = tree.type == null ? null : type;
  }

  /** Changes the type that the visit of a tree gives to its parent, and leaves the tree's own. */
  public static void giveParent(Attr attr, Type type) {
    Member.set(RESULT, attr, type);
  }

  /** Runs javac's own visit, and gives the type that it finds. */
  public static Type resultOf(Attr attr, Runnable visit) {
    visit.run();
    return (Type) Objects.requireNonNull(Member.get(RESULT, attr));
  }

  /** Likewise, but as if the place took any value. The caller must then yield one. */
  public static Type withoutExpectation(Attr attr, Runnable visit) {
    Object expectation = expectation(attr);
    Member.set(EXPECTATION, attr, Member.get(ANY_VALUE, attr));
    try {
      return resultOf(attr, visit);
    } finally {
      Member.set(EXPECTATION, attr, expectation);
    }
  }

  private static Object expectation(Attr attr) {
    return Objects.requireNonNull(Member.get(EXPECTATION, attr));
  }

  private static KindSelector expectedKind(Attr attr) {
    return (KindSelector) Objects.requireNonNull(Member.get(EXPECTED_KIND, expectation(attr)));
  }
}
