package dev.rupiah.internal.site;

import dev.rupiah.internal.site.PairTable.Entry;
import dev.rupiah.internal.type.ClassInfo;
import dev.rupiah.internal.type.Lifetime;
import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.Types;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import org.jspecify.annotations.Nullable;

/** What one site has derived from each pair of an object's type and a call's type arguments. */
public final class Memo {
  private final Expression expression;
  private final PairTable results;
  private @Nullable PairTable pairs;
  private @Nullable Site site;
  private @Nullable MutableCallSite link;
  private volatile @Nullable Class<?> lambdaClass;

  Memo(Expression expression) {
    this.expression = expression;
    results = new PairTable(ClassInfo.lifetimeOf(expression.owner()));
  }

  Expression expression() {
    return expression;
  }

  RuntimeType type(RuntimeType objectType, RuntimeType callTypes) {
    Entry entry = results.find(objectType, callTypes);
    RuntimeType type = entry == null ? null : entry.type();
    return type != null ? type : deriveType(objectType, callTypes);
  }

  Object helper(RuntimeType objectType, RuntimeType callTypes) {
    Entry entry = results.find(objectType, callTypes);
    Object helper = entry == null ? null : entry.helper();
    return helper != null ? helper : deriveHelper(objectType, callTypes);
  }

  /** Links the instruction that pushes the site, in such a way that the site can be replaced. */
  synchronized CallSite link(Site initial) {
    site = initial;
    link = new MutableCallSite(MethodHandles.constant(Site.class, initial));
    return link;
  }

  synchronized void addShortcut(Shortcut shortcut) {
    if (site != null && link != null) {
      Lifetime own = ClassInfo.lifetimeOf(expression.owner());
      boolean mayKeep =
          shortcut.objectType().lifetime().outlasts(own)
              && shortcut.callTypes().lifetime().outlasts(own);
      Site next = site.with(mayKeep ? shortcut : Shortcut.NONE);
      if (next != null) {
        site = next;
        link.setTarget(MethodHandles.constant(Site.class, next));
      }
    }
  }

  RuntimeType fillType(RuntimeType objectType, int slot) {
    RuntimeType type = expression.type(objectType, Types.UNKNOWN);
    objectType.fillTypeSlot(slot, type);
    return type;
  }

  Object fillHelper(RuntimeType objectType, int slot) {
    return objectType.fillHelperSlot(slot, expression.helper(objectType, Types.UNKNOWN));
  }

  void registerLambda(Class<?> made) {
    if (made != lambdaClass) {
      ClassInfo.of(made).setSource(new LambdaType(made, expression));
      lambdaClass = made;
    }
  }

  RuntimeType pair(RuntimeType first, RuntimeType second) {
    PairTable table = pairs;
    if (table == null) {
      table = new PairTable(ClassInfo.lifetimeOf(expression.owner()));
      pairs = table;
    }
    Entry entry = table.find(first, second);
    RuntimeType pair = entry == null ? null : entry.type();
    if (pair == null) {
      pair = Types.tuple(first, second);
      table.add(new Entry(first, second, pair, null));
    }
    return pair;
  }

  private RuntimeType deriveType(RuntimeType objectType, RuntimeType callTypes) {
    RuntimeType type = expression.type(objectType, callTypes);
    results.add(new Entry(objectType, callTypes, type, null));
    return type;
  }

  private Object deriveHelper(RuntimeType objectType, RuntimeType callTypes) {
    Object helper = expression.helper(objectType, callTypes);
    results.add(new Entry(objectType, callTypes, null, helper));
    return helper;
  }
}
