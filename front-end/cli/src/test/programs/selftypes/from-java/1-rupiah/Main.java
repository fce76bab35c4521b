import java.util.function.Consumer;

public class Main {
  static class Erased extends Node { public void link(Node other) {} } // error
  static class Own extends Node { public void link(Own other) {} } // error: an override must repeat ThisType
  static class Lacking extends Node.Made {} // error

  public static void main(String[] args) {
    Node loose = new Node() {};
    Node.take(new Node()); // out: taken
    new Node().link(new Node());
    Node.take(loose); // error: cannot be converted to @Node
    loose.link(loose); // error: its receiver must be exact
    Consumer<Node> reference = Node::take; // error
  }
}
