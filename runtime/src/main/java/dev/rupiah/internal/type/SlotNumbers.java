package dev.rupiah.internal.type;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the slots that one class's sites use in the type of {@code this}. That type may be a
 * subclass's, so a number must differ from those of all superclasses and subclasses. Unrelated
 * subclasses reuse numbers, which keeps the slot arrays short in a wide hierarchy.
 */
public final class SlotNumbers {
  private final @Nullable SlotNumbers parent;
  private @Nullable Map<String, Integer> assigned;

  /** One more than the highest number of this class. */
  private int ownLimit;

  /** One more than the highest number of this class and its subclasses. */
  private int subtreeLimit;

  SlotNumbers(@Nullable SlotNumbers parent) {
    this.parent = parent;
  }

  /** The slot for what the key describes. Sites with one key share it. */
  public int slotFor(String key) {
    synchronized (SlotNumbers.class) {
      if (assigned == null) {
        assigned = new HashMap<>();
      }
      Integer existing = assigned.get(key);
      if (existing != null) {
        return existing;
      }
      int slot = subtreeLimit;
      for (SlotNumbers above = parent; above != null; above = above.parent) {
        slot = Math.max(slot, above.ownLimit);
      }
      ownLimit = slot + 1;
      for (SlotNumbers holder = this; holder != null; holder = holder.parent) {
        holder.subtreeLimit = Math.max(holder.subtreeLimit, ownLimit);
      }
      assigned.put(key, slot);
      return slot;
    }
  }
}
