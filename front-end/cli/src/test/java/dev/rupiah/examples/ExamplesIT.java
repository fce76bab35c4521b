package dev.rupiah.examples;

import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Outcome;
import dev.rupiah.testing.Project;
import dev.rupiah.testing.Workspace;

class ExamplesIT {
  @OnEachJdk
  void tour(Workspace workspace) {
    run(workspace, "Tour")
        .assertPrinted(
            "Box<String>?  true",
            "Box<Integer>? false",
            "its type:     Tour$Box<java.lang.String>",
            "accepted:     [Box[value=1], Box[value=2]]",
            "inferred:     Double",
            "reflected:    java.util.Map<java.lang.String, java.util.List<java.lang.Long>>",
            "a false cast: Tour$Box<java.lang.String> cannot be cast to Tour$Box<java.lang.Integer>");
  }

  @OnEachJdk
  void lists(Workspace workspace) {
    run(workspace, "Lists")
        .assertPrinted(
            "Node: 1 > 4 > 9 > 16",
            "TwoWayNode: Jakarta > Bandung > Surabaya",
            "and back: Surabaya < Bandung < Jakarta");
  }

  @OnEachJdk
  void interpreter(Workspace workspace) {
    run(workspace, "Interpreter")
        .assertPrinted("basic: 42", "  x + 1 is 4", "  y is 4", "printing: 7");
  }

  @OnEachJdk
  void builders(Workspace workspace) {
    run(workspace, "Builders")
        .assertPrinted(
            "Path: /photos | File: cat.png | Size: 640x480",
            "User: ayu | Path: /notes | File: monday.txt",
            "User: ayu | Path: /notes | File: tuesday.txt",
            "User: ayu | Path: /notes");
  }

  private static Outcome run(Workspace workspace, String example) {
    return workspace.rupiah(
        "run", Project.root().resolve("examples/" + example + ".rupiah").toString());
  }
}
