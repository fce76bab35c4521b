package dev.rupiah.internal.format;

import java.util.List;

/** The classes of the JDK that know their type when a {@code .rupiah} file makes them. */
public final class Containers {
  /**
   * How the binary name of each one's typed subclass starts. Plain code sees it, so it is stable.
   */
  public static final String TYPED_PREFIX = "dev.rupiah.containers.Typed";

  private static final String UTIL = "java.util.";
  private static final String CONCURRENT = UTIL + "concurrent.";
  private static final String ATOMIC = CONCURRENT + "atomic.";

  /**
   * Every public generic collection, map and atomic reference there that can be made and extended.
   */
  public static final List<String> NAMES =
      List.of(
          UTIL + "ArrayDeque",
          UTIL + "ArrayList",
          UTIL + "EnumMap",
          UTIL + "HashMap",
          UTIL + "HashSet",
          UTIL + "Hashtable",
          UTIL + "IdentityHashMap",
          UTIL + "LinkedHashMap",
          UTIL + "LinkedHashSet",
          UTIL + "LinkedList",
          UTIL + "PriorityQueue",
          UTIL + "Stack",
          UTIL + "TreeMap",
          UTIL + "TreeSet",
          UTIL + "Vector",
          UTIL + "WeakHashMap",
          CONCURRENT + "ArrayBlockingQueue",
          CONCURRENT + "ConcurrentHashMap",
          CONCURRENT + "ConcurrentLinkedDeque",
          CONCURRENT + "ConcurrentLinkedQueue",
          CONCURRENT + "ConcurrentSkipListMap",
          CONCURRENT + "ConcurrentSkipListSet",
          CONCURRENT + "CopyOnWriteArrayList",
          CONCURRENT + "CopyOnWriteArraySet",
          CONCURRENT + "DelayQueue",
          CONCURRENT + "LinkedBlockingDeque",
          CONCURRENT + "LinkedBlockingQueue",
          CONCURRENT + "LinkedTransferQueue",
          CONCURRENT + "PriorityBlockingQueue",
          CONCURRENT + "SynchronousQueue",
          ATOMIC + "AtomicMarkableReference",
          ATOMIC + "AtomicReference",
          ATOMIC + "AtomicReferenceArray",
          ATOMIC + "AtomicStampedReference");

  private Containers() {}

  /** The binary name of a container's typed subclass. */
  public static String typedName(String binaryName) {
    return TYPED_PREFIX + binaryName.substring(binaryName.lastIndexOf('.') + 1);
  }
}
