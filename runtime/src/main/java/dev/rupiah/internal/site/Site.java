package dev.rupiah.internal.site;

import dev.rupiah.internal.format.TypeSignature;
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
 * <p>A <em>helper</em> is what the {@link Use} derives from the type, as its matcher. The site is a
 * record because the JIT compiler folds the components of a constant record.
 */
public record Site(
    @Nullable RuntimeType constantType, @Nullable Object constantHelper, int slot, Memo memo) {

  static Site of(Expression expression) {
    RuntimeType constant = expression.constant();
    boolean needsHelper = expression.use().needsHelper();
    ClassInfo info = ClassInfo.of(expression.owner());
    int slot = -1;
    if (usesSlot(expression.signature(), info.readsTypeField())) {
      slot = (needsHelper ? info.helperSlots() : info.typeSlots()).slotFor(expression.key());
    }
    boolean isConstant =
        constant != null && (expression.use() == Use.MATCH || expression.use() == Use.STATICS);
    Object helper = isConstant ? expression.helper(Types.UNKNOWN, Types.UNKNOWN) : null;
    return new Site(constant, helper, slot, new Memo(expression));
  }

  /** Slots are numbered along a chain of classes with a type field, so no other class has any. */
  public static boolean usesSlot(TypeSignature signature, boolean readsTypeField) {
    return readsTypeField
        && signature.mentionsClassVariable()
        && !signature.mentionsMethodVariable()
        && signature.carrierCount() == 0;
  }

  /** Runs each time that the site has made a lambda. */
  public static void registerLambda(Class<?> lambdaClass, Site site) {
    site.memo.registerLambda(lambdaClass);
  }

  public RuntimeType type() {
    return constantType != null ? constantType : type(Types.UNKNOWN, Types.UNKNOWN);
  }

  public Object helper() {
    return constantHelper != null ? constantHelper : helper(Types.UNKNOWN, Types.UNKNOWN);
  }

  public RuntimeType slotType(RuntimeType objectType) {
    RuntimeType type = objectType.typeSlot(slot);
    return type != null ? type : fillType(objectType);
  }

  public Object slotHelper(RuntimeType objectType) {
    Object helper = objectType.helperSlot(slot);
    return helper != null ? helper : fillHelper(objectType);
  }

  public RuntimeType argumentType(RuntimeType argument) {
    return argument.isKnown() ? argument : type(Types.UNKNOWN, argument);
  }

  public Object argumentMatcher(RuntimeType argument) {
    Object helper = argument.cachedMatcher();
    return helper != null ? helper : helper(Types.UNKNOWN, argument);
  }

  public RuntimeType type(RuntimeType objectType, RuntimeType callTypes) {
    return memo.type(objectType, callTypes);
  }

  public Object helper(RuntimeType objectType, RuntimeType callTypes) {
    return memo.helper(objectType, callTypes);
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

  private Object fillHelper(RuntimeType objectType) {
    Object helper = memo.expression().helper(objectType, Types.UNKNOWN);
    objectType.fillHelperSlot(slot, helper);
    return helper;
  }
}
