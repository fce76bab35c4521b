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

  private static Outcome run(Workspace workspace, String example) {
    return workspace.rupiah(
        "run", Project.root().resolve("examples/" + example + ".rupiah").toString());
  }
}
