import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** New containers. This is compiled twice: as it is, and renamed, as a .rupiah file. */
class Samples {
  static List<Object> make() {
    Comparator<String> backwards = Comparator.reverseOrder();
    List<String> few = List.of("x", "y", "z");
    Map<String, String> pair = Map.of("x", "y");
    return List.of(
        new ArrayDeque<String>(),
        new ArrayDeque<String>(1),
        new ArrayList<String>(),
        new ArrayList<String>(500),
        new ArrayList<String>(few),
        new EnumMap<TimeUnit, String>(TimeUnit.class),
        new HashMap<String, String>(),
        new HashMap<String, String>(500, 0.3f),
        new HashMap<String, String>(pair),
        new HashSet<String>(),
        new HashSet<String>(2, 4f),
        new Hashtable<String, String>(),
        new Hashtable<String, String>(3, 2f),
        new IdentityHashMap<String, String>(),
        new IdentityHashMap<String, String>(500),
        new LinkedHashMap<String, String>(),
        new LinkedHashMap<String, String>(4, 0.5f, true),
        new LinkedHashSet<String>(),
        new LinkedHashSet<String>(500, 0.3f),
        new LinkedList<String>(),
        new PriorityQueue<String>(),
        new PriorityQueue<String>(2, backwards),
        new Stack<String>(),
        new TreeMap<String, String>(),
        new TreeMap<String, String>(backwards),
        new TreeSet<String>(),
        new TreeSet<String>(String.CASE_INSENSITIVE_ORDER),
        new Vector<String>(),
        new Vector<String>(2, 7),
        new WeakHashMap<String, String>(),
        new ArrayBlockingQueue<String>(5),
        new ArrayBlockingQueue<String>(500, true),
        new ArrayBlockingQueue<String>(3, false, few),
        new ConcurrentHashMap<String, String>(),
        new ConcurrentHashMap<String, String>(500, 0.3f, 4),
        new ConcurrentLinkedDeque<String>(),
        new ConcurrentLinkedQueue<String>(),
        new ConcurrentSkipListMap<String, String>(),
        new ConcurrentSkipListMap<String, String>(backwards),
        new ConcurrentSkipListSet<String>(),
        new ConcurrentSkipListSet<String>(backwards),
        new CopyOnWriteArrayList<String>(),
        new CopyOnWriteArrayList<String>(new String[] {"x"}),
        new CopyOnWriteArraySet<String>(),
        new DelayQueue<Delayed>(),
        new LinkedBlockingDeque<String>(),
        new LinkedBlockingDeque<String>(5),
        new LinkedBlockingQueue<String>(),
        new LinkedBlockingQueue<String>(5),
        new LinkedTransferQueue<String>(),
        new PriorityBlockingQueue<String>(),
        new PriorityBlockingQueue<String>(2, backwards),
        new SynchronousQueue<String>(),
        new SynchronousQueue<String>(true),
        new AtomicMarkableReference<String>(null, false),
        new AtomicReference<String>(),
        new AtomicReferenceArray<String>(0),
        new AtomicReferenceArray<String>(new String[] {"x", null, "z"}),
        new AtomicStampedReference<String>(null, 0));
  }
}
