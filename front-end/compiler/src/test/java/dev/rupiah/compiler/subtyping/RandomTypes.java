package dev.rupiah.compiler.subtyping;

import com.sun.tools.javac.code.BoundKind;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;

/** Spells random types over some classes. Not all are well formed; javac sorts that out. */
final class RandomTypes {
  private static final List<String> JDK_TYPES =
      List.of("Object", "Number", "Integer", "Integer", "String", "java.io.Serializable", "int[]");

  private final Random random;
  private final List<Shape> classes;
  private final List<String> leaves = new ArrayList<>(JDK_TYPES);

  RandomTypes(Random random, List<Shape> classes, List<String> moreLeaves) {
    this.random = random;
    this.classes = classes;
    classes.stream().filter(shape -> !shape.isGeneric()).map(Shape::raw).forEach(leaves::add);
    for (int weight = 0; weight < 4; weight++) {
      leaves.addAll(moreLeaves);
    }
  }

  String type(int depth) {
    if (chance(10)) {
      return type(depth - 1) + "[]";
    }
    if (depth <= 0 || classes.isEmpty()) {
      return pick(leaves);
    }
    Shape shape = pick(classes);
    return chance(6) ? shape.raw() : instantiate(shape, () -> argument(random.nextInt(depth)));
  }

  /** A type that a class may extend, and so has no wildcard as a direct argument. */
  String supertype(Shape shape) {
    return chance(10) ? shape.raw() : instantiate(shape, () -> type(chance(65) ? 0 : 1));
  }

  /** A supertype of the given type, or something that misses being one by little. */
  String near(Type type, Types types) {
    if (type instanceof Type.ArrayType array) {
      return chance(10) ? pick(JDK_TYPES) : near(array.elemtype, types) + "[]";
    }
    if (type.isPrimitive()) {
      return chance(80) ? type.toString() : "long";
    }
    List<Type> all = types.closure(type);
    List<Type> generic = all.stream().filter(each -> each.tsym.type.isParameterized()).toList();
    Type supertype = pick(generic.isEmpty() || chance(10) ? all : generic);
    if (supertype.isRaw() && chance(50)) {
      return spellClass(supertype.tsym.type, argument -> "?");
    }
    return spellClass(supertype, argument -> loosen(argument, types));
  }

  private String loosen(Type argument, Types types) {
    int choice = random.nextInt(100);
    Type bound = boundOf(argument);
    if (choice < 12 || (bound == null && choice < 70)) {
      return "?";
    } else if (choice < 18 || bound == null) {
      return argument(0);
    } else if (choice < 42) {
      return spell(argument, types);
    } else if (choice < 75) {
      return "? extends " + near(bound, types);
    } else if (choice < 88) {
      return "? super " + spell(bound, types);
    }
    return (choice < 94 ? "? super " : "") + near(bound, types);
  }

  private String spell(Type type, Types types) {
    if (type instanceof Type.WildcardType wildcard) {
      Type bound = boundOf(wildcard);
      String keyword = wildcard.kind == BoundKind.SUPER ? "? super " : "? extends ";
      return bound == null ? "?" : keyword + spell(bound, types);
    }
    if (type instanceof Type.ArrayType array) {
      return spell(array.elemtype, types) + "[]";
    }
    return spellClass(type, argument -> spell(argument, types));
  }

  /** Substitution can leave one wildcard as the bound of another. Null if there is no bound. */
  private static Type boundOf(Type argument) {
    if (argument instanceof Type.WildcardType wildcard) {
      return wildcard.kind == BoundKind.UNBOUND ? null : boundOf(wildcard.type);
    }
    return argument;
  }

  private static String spellClass(Type type, Function<Type, String> argument) {
    if (!type.isParameterized()) {
      return type.tsym.getQualifiedName().toString();
    }
    Type outer = type.getEnclosingType();
    String name =
        outer.isParameterized()
            ? spellClass(outer, argument) + "." + type.tsym.name
            : type.tsym.getQualifiedName().toString();
    List<String> arguments = type.getTypeArguments().stream().map(argument).toList();
    return arguments.isEmpty() ? name : name + "<" + String.join(", ", arguments) + ">";
  }

  private String argument(int depth) {
    int choice = random.nextInt(100);
    if (choice < 15) {
      return "?";
    }
    return (choice < 35 ? "? extends " : choice < 50 ? "? super " : "") + type(depth);
  }

  private static String instantiate(Shape shape, Supplier<String> argument) {
    String outer = shape.outer() == null ? "" : instantiate(shape.outer(), argument) + ".";
    return outer + shape.applied(shape.variables().stream().map(each -> argument.get()).toList());
  }

  boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
