package org.moveright.lincheck;

import java.lang.reflect.Field;
import java.util.List;
import org.jetbrains.kotlinx.lincheck.strategy.Strategy;

/**
 * Steps Lincheck's search through the schedules that a race asks for.
 *
 * <p>Lincheck searches by rising numbers of switches, but offers only a limit on the number of
 * schedules, which says nothing of what was covered. So this reads private fields of the pinned
 * version. {@code CampaignTest} holds the readings to their meaning.
 */
final class Schedules {
  /** The search spends its first levels on choosing the thread that starts. */
  private static final int LEVELS_BEFORE_SWITCHING = 2;

  private final Strategy strategy;
  private final Race race;
  private int extra;

  Schedules(Strategy strategy, Race race) {
    this.strategy = strategy;
    this.race = race;
    extra = race.extra();
  }

  /** Readies the strategy to run the next schedule, if there is one. */
  boolean advance() throws ReflectiveOperationException {
    while (strategy.nextInvocation()) {
      int switches = (Integer) read(strategy, "maxNumberOfSwitches") - LEVELS_BEFORE_SWITCHING;
      if (switches > race.depth().switches) {
        return extra-- > 0;
      }
      if (switches < 2 || race.depth() != Depth.TWO_SWITCHES_READER_FIRST || lastThreadStarts()) {
        return true;
      }
    }
    return false;
  }

  private boolean lastThreadStarts() throws ReflectiveOperationException {
    List<?> turns = (List<?>) read(read(strategy, "currentInterleaving"), "threadSwitchChoices");
    return turns.get(0).equals(race.threads().size() - 1);
  }

  private static Object read(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }
}
