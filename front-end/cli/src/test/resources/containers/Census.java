import dev.rupiah.internal.format.Containers;
import java.lang.module.*;
import java.lang.reflect.*;
import java.util.*;

/** Holds the typed containers against the JDK that runs it. */
public class Census {
  /**
   * Prints each collection or map class of java.util and below that could have a typed subclass.
   */
  static void candidates() throws Exception {
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      try (ModuleReader reader = module.open()) {
        for (String file : reader.list().filter(f -> f.matches("java/util/.*\\.class")).toList()) {
          String name = file.replace(".class", "").replace('/', '.');
          Class<?> type = Class.forName(name, false, ClassLoader.getSystemClassLoader());
          int modifiers =
              type.getModifiers() & (Modifier.PUBLIC | Modifier.FINAL | Modifier.ABSTRACT);
          if (modifiers == Modifier.PUBLIC
              && type.getTypeParameters().length > 0
              && type.getConstructors().length > 0
              && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))) {
            System.out.println(name);
          }
        }
      }
    }
  }

  /** Prints "has" or "lacks", and each public constructor of each container. */
  static void constructors() throws Exception {
    for (String name : Containers.NAMES) {
      Class<?> container = Class.forName(name);
      Class<?> typed = Class.forName(Containers.typedName(name)).asSubclass(container);
      for (Constructor<?> wanted : container.getConstructors()) {
        boolean found =
            Arrays.stream(typed.getConstructors())
                .anyMatch(
                    own -> Arrays.equals(own.getParameterTypes(), wanted.getParameterTypes()));
        System.out.println((found ? "has " : "lacks ") + wanted);
      }
    }
  }

  public static void main(String[] args) throws Exception {
    Census.class.getDeclaredMethod(args[0]).invoke(null);
  }
}
