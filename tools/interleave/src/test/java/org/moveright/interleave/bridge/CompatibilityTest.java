package org.moveright.interleave.bridge;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.moveright.interleave.LincheckAgent;
import org.moveright.interleave.OutOfControl;

class CompatibilityTest {
  interface Changed {
    void afterWrite(int location);

    void beforeFence();
  }

  private static List<Method> hooks() {
    return LincheckAgent.run(() -> List.of(Members.bootClass("EventTracker").getMethods()));
  }

  @Test
  void aHookThatIsNewChangedOrGoneIsRefused() {
    List<Method> hooks = new ArrayList<>(hooks());
    hooks.removeIf(hook -> hook.getName().equals("afterWrite"));
    hooks.addAll(List.of(Changed.class.getMethods()));

    assertThatThrownBy(() -> Compatibility.requireHooks(hooks))
        .isInstanceOf(OutOfControl.class)
        .hasMessageEndingWith(
            "it has no hook afterWrite(ThreadDescriptor), and it has the unknown hook afterWrite(int),"
                + " and it has the unknown hook beforeFence()");
  }

  @Test
  void anUnknownHookIsNeverIgnored() {
    assertThatThrownBy(() -> HookTable.named("beforeFence")).hasMessageContaining("unknown hook");
  }

  @Test
  void aFieldOfAnotherTypeIsRefused() {
    assertThatThrownBy(() -> LincheckAgent.run(() -> Members.field(Notice.class, "row", "int")))
        .cause()
        .hasMessage("it has no field int Notice.row");
  }

  @Test
  void anotherVersionIsRefused() {
    assertThatThrownBy(() -> Compatibility.requireVersion("3.6"))
        .hasMessage(
            "Lincheck 3.7 is needed, and the one on the class path is another: it is version 3.6");
  }

  @Test
  void aRefusalInsideTheAgentComesOutAsItself() {
    assertThatThrownBy(
            () ->
                LincheckAgent.run(
                    () -> {
                      Compatibility.requireHooks(List.of());
                      return true;
                    }))
        .isInstanceOf(OutOfControl.class);
  }
}
