package org.moveright.interleave.bridge;

import static java.util.stream.Collectors.joining;
import static org.moveright.interleave.bridge.Role.CALL_SITE;
import static org.moveright.interleave.bridge.Role.FIELD;
import static org.moveright.interleave.bridge.Role.FLAG;
import static org.moveright.interleave.bridge.Role.HANDLE;
import static org.moveright.interleave.bridge.Role.INDEX;
import static org.moveright.interleave.bridge.Role.INTERCEPTOR;
import static org.moveright.interleave.bridge.Role.LOCATION;
import static org.moveright.interleave.bridge.Role.METHOD;
import static org.moveright.interleave.bridge.Role.NAME;
import static org.moveright.interleave.bridge.Role.NUMBER;
import static org.moveright.interleave.bridge.Role.OTHER_THREAD;
import static org.moveright.interleave.bridge.Role.PARAMETERS;
import static org.moveright.interleave.bridge.Role.SELF;
import static org.moveright.interleave.bridge.Role.TARGET;
import static org.moveright.interleave.bridge.Role.THROWN;
import static org.moveright.interleave.bridge.Role.VALUE;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every method of Lincheck's {@code EventTracker}, with what it and its arguments mean. */
final class HookTable {
  private static final List<Row> ROWS =
      List.of(
          new Row("beforeReadField", Hook.READ_FIELD, SELF, LOCATION, TARGET, FIELD, INTERCEPTOR),
          new Row("beforeWriteField", Hook.WRITE_FIELD, SELF, LOCATION, TARGET, VALUE, FIELD),
          new Row(
              "beforeReadArrayElement",
              Hook.READ_ELEMENT,
              SELF,
              LOCATION,
              TARGET,
              INDEX,
              INTERCEPTOR),
          new Row(
              "beforeWriteArrayElement", Hook.WRITE_ELEMENT, SELF, LOCATION, TARGET, INDEX, VALUE),
          new Row("afterReadField", Hook.FIELD_WAS_READ, SELF, LOCATION, TARGET, FIELD, VALUE),
          new Row(
              "afterReadArrayElement", Hook.ACCESS_WAS_MADE, SELF, LOCATION, TARGET, INDEX, VALUE),
          new Row("afterWrite", Hook.ACCESS_WAS_MADE, SELF),
          new Row(
              "onMethodCall", Hook.CALL, SELF, LOCATION, METHOD, TARGET, PARAMETERS, INTERCEPTOR),
          new Row(
              "onMethodCallReturn",
              Hook.RETURN,
              SELF,
              METHOD,
              TARGET,
              PARAMETERS,
              VALUE,
              INTERCEPTOR),
          new Row(
              "onMethodCallException",
              Hook.THROW,
              SELF,
              METHOD,
              TARGET,
              PARAMETERS,
              THROWN,
              INTERCEPTOR),
          new Row("onLoopIteration", Hook.LOOP, SELF, LOCATION, NUMBER),
          new Row("onIrreducibleLoopIteration", Hook.LOOP, SELF, LOCATION, NUMBER),
          new Row("onAwaitLoopPath", Hook.LOOP, SELF, LOCATION, NUMBER),
          new Row("afterLoopExit", Hook.LOOP_EXIT, SELF, LOCATION, NUMBER, THROWN, FLAG),
          new Row("beforeNewObjectCreation", Hook.NEW_OBJECT, SELF, NAME),
          new Row("beforeLock", Hook.BEFORE_MONITOR, SELF, LOCATION),
          new Row("beforeWait", Hook.BEFORE_MONITOR, SELF, LOCATION),
          new Row("lock", Hook.LOCK, SELF, TARGET),
          new Row("unlock", Hook.UNLOCK, SELF, LOCATION, TARGET),
          new Row("wait", Hook.WAIT, SELF, TARGET, FLAG),
          new Row("notify", Hook.NOTIFY, SELF, LOCATION, TARGET, FLAG),
          new Row("park", Hook.PARK, SELF, LOCATION),
          new Row("unpark", Hook.UNPARK, SELF, LOCATION, OTHER_THREAD),
          new Row("beforeThreadStart", Hook.THREAD, SELF, OTHER_THREAD, SELF),
          new Row("beforeThreadRun", Hook.THREAD, SELF),
          new Row("afterThreadRunReturn", Hook.THREAD, SELF),
          new Row("afterThreadRunException", Hook.THREAD, SELF, THROWN),
          new Row("onThreadJoin", Hook.THREAD, SELF, OTHER_THREAD, FLAG),
          new Row("registerRunningThread", Hook.THREAD, SELF, OTHER_THREAD),
          new Row("beforePark", Hook.LOCAL, SELF, LOCATION),
          new Row("afterObjectConstructor", Hook.LOCAL, SELF, TARGET, NAME),
          new Row("afterInvokeDynamicObjectCreation", Hook.LOCAL, SELF, TARGET),
          new Row("afterLocalRead", Hook.LOCAL, SELF, LOCATION, NUMBER, VALUE),
          new Row("afterLocalWrite", Hook.LOCAL, SELF, LOCATION, NUMBER, VALUE),
          new Row("onInlineMethodCall", Hook.LOCAL, SELF, NUMBER, NUMBER, VALUE),
          new Row("onInlineMethodCallReturn", Hook.LOCAL, SELF, NUMBER),
          new Row("onInlineMethodCallException", Hook.LOCAL, SELF, NUMBER, THROWN),
          new Row(
              "onSnapshotLineBreakpoint",
              Hook.LOCAL,
              SELF,
              LOCATION,
              PARAMETERS,
              PARAMETERS,
              NAME,
              NUMBER),
          new Row("onThrow", Hook.LOCAL, SELF, LOCATION, THROWN),
          new Row("onCatch", Hook.LOCAL, SELF, LOCATION, THROWN),
          new Row("beforeEvent", Hook.LOCAL, NUMBER, NAME),
          new Row(
              "cacheInvokeDynamicCallSite", Hook.LOCAL, NAME, NAME, HANDLE, PARAMETERS, CALL_SITE),
          new Row("getCachedInvokeDynamicCallSite", Hook.QUESTION, NAME, NAME, HANDLE, PARAMETERS),
          new Row("getThreadLocalRandom", Hook.QUESTION),
          new Row("randomNextInt", Hook.QUESTION),
          new Row("shouldInvokeBeforeEvent", Hook.QUESTION),
          new Row("getCurrentEventId", Hook.QUESTION));

  /** Hashed by name. It is no JDK map, since that may be instrumented, and would call a hook. */
  private static final @Nullable Row[] BY_NAME = new Row[256];

  static {
    for (Row row : ROWS) {
      BY_NAME[slotOf(row.name)] = row;
    }
  }

  static final class Row {
    final String name;
    final Hook hook;
    private final Role[] roles;

    private Row(String name, Hook hook, Role... roles) {
      this.name = name;
      this.hook = hook;
      this.roles = roles;
    }

    boolean has(Role role) {
      return List.of(roles).contains(role);
    }

    int indexOf(Role role) {
      for (int i = 0; i < roles.length; i++) {
        if (roles[i] == role) {
          return i;
        }
      }
      throw new LinkageError("Lincheck's hook " + name + " has no " + role);
    }

    private String signature() {
      return HookTable.signature(
          name, Stream.of(roles).map(role -> role.type), hook == Hook.QUESTION);
    }
  }

  private HookTable() {}

  static Row named(String name) {
    Row row = BY_NAME[slotOf(name)];
    if (row == null) {
      throw new LinkageError("Lincheck called the unknown hook " + name);
    }
    return row;
  }

  private static int slotOf(String name) {
    int slot = name.hashCode() & (BY_NAME.length - 1);
    for (Row row; (row = BY_NAME[slot]) != null && !row.name.equals(name); ) {
      slot = (slot + 1) & (BY_NAME.length - 1);
    }
    return slot;
  }

  /** Lists how a tracker's methods differ from the table. */
  static List<String> differences(List<Method> methods) {
    List<String> known = ROWS.stream().map(Row::signature).toList();
    List<String> found = methods.stream().map(HookTable::signature).sorted().toList();
    return Stream.concat(
            known.stream().filter(hook -> !found.contains(hook)).map("it has no hook "::concat),
            found.stream()
                .filter(hook -> !known.contains(hook))
                .map("it has the unknown hook "::concat))
        .toList();
  }

  private static String signature(Method method) {
    return signature(
        method.getName(),
        Stream.of(method.getParameterTypes()).map(Class::getSimpleName),
        method.getReturnType() != void.class);
  }

  private static String signature(String name, Stream<String> types, boolean answers) {
    return types.collect(joining(", ", name + "(", answers ? ") with a result" : ")"));
  }
}
