package dev.rupiah.internal.match;

import dev.rupiah.UnknownTypeException;
import dev.rupiah.internal.Settings;
import dev.rupiah.internal.type.ObjectTypes;
import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.Subtyping;
import dev.rupiah.internal.type.TypeNames;
import dev.rupiah.internal.type.Unknowns;
import dev.rupiah.internal.type.Verdict;
import org.jspecify.annotations.Nullable;

/** For any type: finds the object's type, and remembers the verdict for it. */
public class SubtypeMatcher extends Matcher {
  private static final int MAX_VERDICTS = 1024;
  private static final long NO = 1;
  private static final long YES = 2;
  private static final long UNKNOWN = 3;
  private static final int VERDICT_BITS = 2;

  private final Class<?> erasure;
  private final @Nullable String unknownPart;

  /**
   * A direct-mapped cache of a type's id with its verdict in the low bits. Numbers keep no class
   * loader alive, and once it is warm, threads only read it.
   */
  private long[] verdicts = new long[2];

  /**
   * Makes the matcher of a type that may be partly unknown.
   *
   * @param erasure a class that every instance has, even if the type itself is unknown
   * @param unknownPart names the unknown part of the type, if a site knows its name
   */
  SubtypeMatcher(RuntimeType type, Class<?> erasure, @Nullable String unknownPart) {
    super(type);
    this.erasure = erasure;
    this.unknownPart = unknownPart;
  }

  @Override
  public boolean isInstance(@Nullable Object object) {
    return object != null && erasure.isInstance(object) && test(object, ObjectTypes.typeOf(object));
  }

  @Override
  public @Nullable Object cast(@Nullable Object object) {
    if (object != null
        && !(erasure.isInstance(object) && admits(object, ObjectTypes.typeOf(object)))) {
      throw failedCast(object);
    }
    return object;
  }

  @Override
  final String target() {
    return super.target()
        + (type.isErasureKnown() ? "" : ", whose bound is " + erasure.getTypeName());
  }

  /** The verdict for a type if it is in the cache, and else no number from 1 to 3. */
  private long cached(RuntimeType actual) {
    long[] table = verdicts;
    long id = actual.id();
    return table[(int) id & (table.length - 1)] ^ (id << VERDICT_BITS);
  }

  final boolean isSurelyInstance(RuntimeType actual) {
    return cached(actual) == YES;
  }

  final boolean isSurelyNoInstance(RuntimeType actual) {
    return cached(actual) == NO;
  }

  @Override
  public final Verdict byType(Object object) {
    long verdict = erasure.isInstance(object) ? verdict(ObjectTypes.typeOf(object)) : NO;
    return verdict == YES ? Verdict.YES : verdict == NO ? Verdict.NO : Verdict.UNKNOWN;
  }

  final boolean test(Object object, RuntimeType actual) {
    long verdict = verdict(actual);
    return verdict == UNKNOWN ? testContents(object, actual) : verdict == YES;
  }

  final boolean admits(Object object, RuntimeType actual) {
    long verdict = verdict(actual);
    return verdict == UNKNOWN ? admitsContents(object, actual) : verdict == YES;
  }

  private boolean testContents(Object object, RuntimeType actual) {
    Verdict verdict = judge(object, Verdict.UNKNOWN, false);
    if (verdict == Verdict.UNKNOWN) {
      throw undecided("decide whether an object of type %s is an instance of %s", actual);
    }
    return verdict == Verdict.YES;
  }

  private boolean admitsContents(Object object, RuntimeType actual) {
    Verdict verdict = judge(object, Verdict.UNKNOWN, true);
    if (verdict == Verdict.UNKNOWN && Settings.isStrict()) {
      throw undecided("check, as the agent option strict demands, the cast of %s to %s", actual);
    }
    return verdict != Verdict.NO;
  }

  private long verdict(RuntimeType actual) {
    long verdict = cached(actual);
    return verdict >= NO && verdict <= UNKNOWN ? verdict : decide(actual);
  }

  private long decide(RuntimeType actual) {
    Verdict answer = Subtyping.ofObject(actual, type);
    long verdict = answer == Verdict.YES ? YES : answer == Verdict.NO ? NO : UNKNOWN;
    long[] table = verdicts;
    if (table[(int) actual.id() & (table.length - 1)] != 0 && table.length < MAX_VERDICTS) {
      long[] grown = new long[table.length * 2];
      for (long entry : table) {
        grown[(int) (entry >>> VERDICT_BITS) & (grown.length - 1)] |= entry;
      }
      table = grown;
      verdicts = grown;
    }
    table[(int) actual.id() & (table.length - 1)] = actual.id() << VERDICT_BITS | verdict;
    return verdict;
  }

  private UnknownTypeException undecided(String action, RuntimeType actual) {
    return Unknowns.needed(
        String.format(action, TypeNames.brief(actual), TypeNames.brief(type)),
        Unknowns.blame(actual, type, unknownPart));
  }
}
