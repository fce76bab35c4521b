package dev.rupiah.internal.site;

import dev.rupiah.internal.format.TypeSignature;
import dev.rupiah.internal.match.Matcher;
import dev.rupiah.internal.type.ClassInfo;
import dev.rupiah.internal.type.ObjectTypes;
import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.Types;
import java.util.Arrays;
import java.util.Objects;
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
 * record because the JIT compiler folds the components of a constant record. So that it folds more,
 * the site replaces itself by one with a <em>shortcut</em> for each of the first four
 * instantiations that it meets. For those, all the loads above become one comparison.
 */
public record Site(
    @Nullable RuntimeType constantType,
    @Nullable Object constantHelper,
    int slot,
    Memo memo,
    @Nullable Shortcut first,
    @Nullable Shortcut second,
    @Nullable Shortcut third,
    @Nullable Shortcut fourth) {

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
    return new Site(constant, helper, slot, new Memo(expression), null, null, null, null);
  }

  /** Slots are numbered along a chain of classes with a type field, so no other class has any. */
  private static boolean usesSlot(TypeSignature signature, boolean readsTypeField) {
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

  public RuntimeType argumentType(RuntimeType argument) {
    return argument.isKnown() ? argument : type(Types.UNKNOWN, argument);
  }

  /** Tests in each branch, where the matcher is still a constant. */
  public static boolean isInstance(
      @Nullable Object object, Site site, RuntimeType objectType, RuntimeType callTypes) {
    if (site.first != null && site.first.isFor(objectType, callTypes)) {
      return site.first.isInstance(object);
    }
    if (site.second != null && site.second.isFor(objectType, callTypes)) {
      return site.second.isInstance(object);
    }
    if (site.third != null && site.third.isFor(objectType, callTypes)) {
      return site.third.isInstance(object);
    }
    if (site.fourth != null && site.fourth.isFor(objectType, callTypes)) {
      return site.fourth.isInstance(object);
    }
    return ((Matcher) site.findHelper(objectType, callTypes)).isInstance(object);
  }

  public RuntimeType type(RuntimeType objectType, RuntimeType callTypes) {
    if (first != null && first.isFor(objectType, callTypes)) {
      return Objects.requireNonNull(first.type());
    }
    if (second != null && second.isFor(objectType, callTypes)) {
      return Objects.requireNonNull(second.type());
    }
    if (third != null && third.isFor(objectType, callTypes)) {
      return Objects.requireNonNull(third.type());
    }
    if (fourth != null && fourth.isFor(objectType, callTypes)) {
      return Objects.requireNonNull(fourth.type());
    }
    return findType(objectType, callTypes);
  }

  public Object helper(RuntimeType objectType, RuntimeType callTypes) {
    if (first != null && first.isFor(objectType, callTypes)) {
      return Objects.requireNonNull(first.helper());
    }
    if (second != null && second.isFor(objectType, callTypes)) {
      return Objects.requireNonNull(second.helper());
    }
    if (third != null && third.isFor(objectType, callTypes)) {
      return Objects.requireNonNull(third.helper());
    }
    if (fourth != null && fourth.isFor(objectType, callTypes)) {
      return Objects.requireNonNull(fourth.helper());
    }
    return findHelper(objectType, callTypes);
  }

  /**
   * Adds the type of an operand to the types of a call, for a captured wildcard to be read from.
   */
  public RuntimeType withCarrier(RuntimeType callTypes, @Nullable Object carrier) {
    return memo.pair(callTypes, ObjectTypes.typeOfCarrier(carrier));
  }

  /** This site with one more shortcut, or null if it is full or has one for those types. */
  @Nullable Site with(Shortcut shortcut) {
    if (fourth != null
        || covers(first, shortcut)
        || covers(second, shortcut)
        || covers(third, shortcut)) {
      return null;
    }
    @Nullable Shortcut[] all = {first, second, third, null};
    all[Arrays.asList(all).indexOf(null)] = shortcut;
    return new Site(constantType, constantHelper, slot, memo, all[0], all[1], all[2], all[3]);
  }

  private static boolean covers(@Nullable Shortcut present, Shortcut offered) {
    return present != null
        && present.objectType() != Types.ANY
        && present.isFor(offered.objectType(), offered.callTypes());
  }

  private RuntimeType findType(RuntimeType objectType, RuntimeType callTypes) {
    RuntimeType type = slot < 0 ? memo.type(objectType, callTypes) : objectType.typeSlot(slot);
    if (type == null) {
      type = memo.fillType(objectType, slot);
    }
    if (fourth == null) {
      memo.addShortcut(new Shortcut(objectType, callTypes, type, null, null));
    }
    return type;
  }

  private Object findHelper(RuntimeType objectType, RuntimeType callTypes) {
    Object helper = slot < 0 ? memo.helper(objectType, callTypes) : objectType.helperSlot(slot);
    if (helper == null) {
      helper = memo.fillHelper(objectType, slot);
    }
    if (fourth == null) {
      memo.addShortcut(
          new Shortcut(
              objectType,
              callTypes,
              null,
              helper,
              helper instanceof Matcher matcher ? matcher.decidingClass() : null));
    }
    return helper;
  }
}
