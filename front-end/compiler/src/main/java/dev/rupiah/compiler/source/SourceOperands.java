package dev.rupiah.compiler.source;

import com.sun.tools.javac.main.Option;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.rupiah.compiler.diagnostic.Message;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;

/** The {@code .rupiah} files that the command line names. */
public final class SourceOperands {
  private final Context context;
  private final List<JavaFileObject> sources = new ArrayList<>();

  public SourceOperands(Context context) {
    this.context = context;
  }

  /** Takes them out of the arguments, and gives the rest. */
  public List<String> takeFrom(Iterable<String> arguments) {
    List<String> rest = new ArrayList<>();
    boolean isValue = false;
    for (String argument : arguments) {
      if (!isValue && !argument.startsWith("-") && argument.endsWith(RupiahSource.EXTENSION)) {
        add(argument);
      } else {
        rest.add(argument);
      }
      isValue = !isValue && takesNextAsValue(argument);
    }
    return rest;
  }

  public boolean isEmpty() {
    return sources.isEmpty();
  }

  public Set<JavaFileObject> addTo(Set<JavaFileObject> javaFiles) {
    javaFiles.addAll(sources);
    return javaFiles;
  }

  private static boolean takesNextAsValue(String argument) {
    Option option = argument.startsWith("-") ? Option.lookup(argument) : null;
    return option != null
        && option.hasSeparateArg()
        && argument.indexOf('=') < 0
        && argument.indexOf(':') < 0;
  }

  private void add(String name) {
    Log log = Log.instance(context);
    try {
      Path path = Path.of(name);
      if (Files.isRegularFile(path)) {
        sources.add(((RupiahFileManager) context.get(JavaFileManager.class)).source(path));
      } else {
        log.error((Files.exists(path) ? Message.NOT_A_FILE : Message.FILE_NOT_FOUND).error(name));
      }
    } catch (InvalidPathException invalid) {
      log.error(Message.INVALID_PATH.error(name, invalid.getReason()));
    }
  }
}
