package dev.rupiah.internal.site;

import dev.rupiah.internal.format.TypeSignature;
import dev.rupiah.internal.match.Matcher;
import dev.rupiah.internal.type.ClassInfo;
import dev.rupiah.internal.type.ObjectTypes;
import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * One place in the code that needs a type: LM's scheme (Foster 4.5). The agent calls the method
 * that fits the variables of the site.
 *
 * <ul>
 *   <li>With none, the type is a constant.
 *   <li>With the class's only, it is a slot in the type of {@code this}.
 *   <li>If it is the method's only variable, it is what the caller passed.
 *   <li>Otherwise it is in a {@link Memo} of the site, because the type arguments of a method are
 *       shared by all methods, and have no room for the slots of each.
 * </ul>
 *
 * <p>It is a record because the JIT compiler folds the components of a constant record.
 */
public record Site(
    @Nullable RuntimeType constantType, @Nullable Matcher constantMatcher, int slot, Memo memo) {

  static Site of(Expression expression) {
    RuntimeType constant = expression.constant();
    boolean matches = expression.use() == Use.MATCH;
    int slot = -1;
    if (usesSlot(expression.signature(), expression.owner().isInterface())) {
      ClassInfo info = ClassInfo.of(expression.owner());
      slot = (matches ? info.matcherSlots() : info.typeSlots()).slotFor(expression.key());
    }
    Matcher matcher = constant != null && matches ? constant.matcher() : null;
    return new Site(constant, matcher, slot, new Memo(expression));
  }

  /** Interfaces get no slots, since one type can have many unrelated ones. */
  public static boolean usesSlot(TypeSignature signature, boolean inInterface) {
    return !inInterface
        && signature.mentionsClassVariable()
        && !signature.mentionsMethodVariable()
        && signature.carrierCount() == 0;
  }

  public RuntimeType type() {
    return constantType != null ? constantType : type(Types.UNKNOWN, Types.UNKNOWN);
  }

  public Matcher matcher() {
    return constantMatcher != null ? constantMatcher : matcher(Types.UNKNOWN, Types.UNKNOWN);
  }

  public RuntimeType slotType(RuntimeType objectType) {
    RuntimeType type = objectType.typeSlot(slot);
    return type != null ? type : fillType(objectType);
  }

  public Matcher slotMatcher(RuntimeType objectType) {
    Matcher matcher = objectType.matcherSlot(slot);
    return matcher != null ? matcher : fillMatcher(objectType);
  }

  public RuntimeType argumentType(RuntimeType argument) {
    return argument.isKnown() ? argument : type(Types.UNKNOWN, argument);
  }

  public Matcher argumentMatcher(RuntimeType argument) {
    Matcher matcher = argument.cachedMatcher();
    return matcher != null ? matcher : matcher(Types.UNKNOWN, argument);
  }

  public RuntimeType type(RuntimeType objectType, RuntimeType callTypes) {
    return memo.type(objectType, callTypes);
  }

  public Matcher matcher(RuntimeType objectType, RuntimeType callTypes) {
    return memo.matcher(objectType, callTypes);
  }

  /**
   * Adds the type of an operand to the types of a call, for a captured wildcard to be read from.
   */
  public RuntimeType withCarrier(RuntimeType callTypes, @Nullable Object carrier) {
    return memo.pair(callTypes, ObjectTypes.typeOfCarrier(carrier));
  }

  private RuntimeType fillType(RuntimeType objectType) {
    RuntimeType type = memo.expression().type(objectType, Types.UNKNOWN);
    objectType.fillTypeSlot(slot, type);
    return type;
  }

  private Matcher fillMatcher(RuntimeType objectType) {
    Matcher matcher = memo.expression().matcher(objectType, Types.UNKNOWN);
    objectType.fillMatcherSlot(slot, matcher);
    return matcher;
  }
}
