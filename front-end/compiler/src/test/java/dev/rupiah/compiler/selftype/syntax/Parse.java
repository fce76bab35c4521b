package dev.rupiah.compiler.selftype.syntax;

import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.rupiah.compiler.javac.Components;
import dev.rupiah.compiler.source.SourceOperands;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.tools.DiagnosticCollector;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/**
 * What the compiler's parser makes of a file, in a form that can be compared.
 *
 * @param text the tree as javac prints it, which has the names and modifiers
 * @param nodes the kind and place of each node, which the text does not always show
 */
record Parse(List<String> diagnostics, String text, List<String> nodes) {
  static Parse of(Path file) throws IOException {
    Context context = new Context();
    DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
    context.put(DiagnosticListener.class, collector);
    Components.register(context);
    Options.instance(context).notifyListeners();
    try (StandardJavaFileManager files =
        (StandardJavaFileManager) context.get(JavaFileManager.class)) {
      SourceOperands operands = new SourceOperands(context);
      Set<JavaFileObject> sources = new HashSet<>();
      List<String> javaFiles = operands.takeFrom(List.of(file.toString()));
      files.getJavaFileObjectsFromStrings(javaFiles).forEach(sources::add);
      JCCompilationUnit unit =
          JavaCompiler.instance(context).parse(operands.addTo(sources).iterator().next());
      List<String> diagnostics =
          collector.getDiagnostics().stream()
              .map(found -> "line " + found.getLineNumber() + ": " + found.getCode())
              .toList();
      return new Parse(diagnostics, unit.toString(), nodes(unit));
    }
  }

  private static List<String> nodes(JCCompilationUnit unit) {
    List<String> nodes = new ArrayList<>();
    new TreeScanner() {
      @Override
      public void scan(JCTree tree) {
        if (tree != null) {
          nodes.add(tree.getTag() + " at " + tree.pos);
          super.scan(tree);
        }
      }
    }.scan(unit);
    return nodes;
  }
}
