package dev.rupiah.running;

import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Workspace;

/** A JVM array has no room for its full element type, and what holds that must go when it does. */
class ArrayMemoryIT {
  @OnEachJdk
  void aMillionShortLivedArraysFitInASmallHeap(Workspace workspace) {
    workspace.write(
        "Churn.rupiah",
        """
        public class Churn {
          static class Box<T> {}

          // Each takes over 128 bytes, so that a million cannot all stay.
          static <T> Object make() { return new Box<T>[32]; }

          public static void main(String[] args) {
            Object kept = Churn.<Long>make();
            int typed = 0;
            for (int i = 0; i < 1_000_000; i++) {
              Object array = Churn.<String>make();
              if (array instanceof Box<String>[] && !(array instanceof Box<Long>[])) typed++;
            }
            System.out.println(typed);
            System.out.println(dev.rupiah.PolyClass.typeOf(kept));
          }
        }
        """);
    workspace.compile("Churn.rupiah").assertSucceeded();
    workspace.run("-Xmx64m", "Churn").assertPrinted("1000000", "Churn$Box<java.lang.Long>[]");
  }
}
