package dev.rupiah.cli;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds and calls a program's main method, by the running JDK's rules (JLS 12.1.4). */
record MainMethod(Class<?> mainClass, Method method) {
  /** Since Java 25, main need not be public or static, nor take arguments. */
  private static final boolean FLEXIBLE = Runtime.version().feature() >= 25;

  /** Looks in the file's first class, then in the one named as the file, then in all the rest. */
  static MainMethod find(SourceFile source, CompiledProgram program, ClassLoader loader)
      throws CommandException, ClassNotFoundException {
    List<String> classes = program.topLevelClassesOf(source);
    List<String> preferred =
        Stream.concat(source.outline().classes().stream().limit(1), Stream.of(source.stem()))
            .map(source::qualify)
            .filter(classes::contains)
            .toList();
    for (String name : preferred) {
      Optional<MainMethod> main = in(Class.forName(name, false, loader));
      if (main.isPresent()) {
        return main.get();
      }
    }
    List<MainMethod> mains = new ArrayList<>();
    for (String name : classes) {
      in(Class.forName(name, false, loader)).ifPresent(mains::add);
    }
    if (mains.isEmpty()) {
      throw failure(
          "no class in %s has a main method; declare %s",
          source.path(), FLEXIBLE ? "void main()" : "public static void main(String[] args)");
    }
    if (mains.size() > 1) {
      throw failure(
          "several classes in %s have a main method: %s; put the one to run first in the file",
          source.path(), mains.stream().map(main -> main.mainClass.getName()).toList());
    }
    return mains.get(0);
  }

  private static Optional<MainMethod> in(Class<?> type) {
    Optional<Method> method = candidate(type, 1);
    if (FLEXIBLE && method.isEmpty()) {
      method = candidate(type, 0);
    }
    return method.map(found -> new MainMethod(type, found));
  }

  private static Optional<Method> candidate(Class<?> type, int parameterCount) {
    // getMethods adds what is inherited from interfaces.
    return Stream.concat(
            Stream.<Class<?>>iterate(type, owner -> owner != null, Class::getSuperclass)
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods())),
            Stream.of(type.getMethods()))
        .filter(method -> method.getParameterCount() == parameterCount && isMain(method))
        .findFirst();
  }

  private static boolean isMain(Method method) {
    int modifiers = method.getModifiers();
    return method.getName().equals("main")
        && method.getReturnType() == void.class
        && (method.getParameterCount() == 0 || method.getParameterTypes()[0] == String[].class)
        && (FLEXIBLE
            ? !Modifier.isPrivate(modifiers)
            : Modifier.isPublic(modifiers) && Modifier.isStatic(modifiers));
  }

  /** Runs the program, and throws what it throws. */
  void invoke(List<String> arguments) throws Throwable {
    Object[] values =
        method.getParameterCount() == 0
            ? new Object[0]
            : new Object[] {arguments.toArray(new String[0])};
    try {
      // An inherited static main would not initialize the main class by itself.
      Class.forName(mainClass.getName(), true, mainClass.getClassLoader());
      Object receiver = Modifier.isStatic(method.getModifiers()) ? null : newInstance();
      method.setAccessible(true);
      method.invoke(receiver, values);
    } catch (InvocationTargetException e) {
      throw LauncherFrames.removeFrom(e.getTargetException());
    } catch (Error e) {
      throw LauncherFrames.removeFrom(e);
    }
  }

  private Object newInstance() throws CommandException, ReflectiveOperationException {
    for (Constructor<?> constructor : mainClass.getDeclaredConstructors()) {
      if (constructor.getParameterCount() == 0
          && !Modifier.isPrivate(constructor.getModifiers())
          && !Modifier.isAbstract(mainClass.getModifiers())) {
        constructor.setAccessible(true);
        return constructor.newInstance();
      }
    }
    throw failure(
        "%s has an instance main method, but is abstract or has no constructor that takes no"
            + " arguments and is not private; make main static, or add such a constructor",
        mainClass.getName());
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency on Error Prone.
  private static CommandException failure(String format, Object... arguments) {
    return new CommandException(ExitStatus.BAD_INPUT, String.format(format, arguments));
  }
}
