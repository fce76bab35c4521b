import lib.Store;

class Client {
  Store<Long> numbers; // error: has no constructor that takes those arguments

  static void erased() throws Exception {
    try { Store.reject(""); } catch (Store.Full<String> full) { } // error: a .java file cannot catch
  }

  static Object list() {
    return new java.util.ArrayList<String>();
  }
}
