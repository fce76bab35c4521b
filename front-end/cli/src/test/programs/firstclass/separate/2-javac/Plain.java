import lib.Store;

public class Plain {
  static String reject() {
    try {
      Store.reject("plain");
      return "passed";
    } catch (Store.Full<?> full) {
      return full.value.toString();
    }
  }
}
