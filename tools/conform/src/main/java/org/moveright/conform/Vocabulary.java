package org.moveright.conform;

import java.util.List;
import java.util.regex.Pattern;
import org.moveright.conform.source.TaggedCopy;
import org.moveright.harness.BadInputException;
import org.moveright.harness.Names;

/**
 * Tells a user's tags from their other comments of one word. A word that is no action is taken for
 * a misspelt one if it is near to one, or is written as actions are: with a capital, as {@code
 * TODO} is not. A tag that is missed does no harm, since its statement's accesses are then outside
 * every step.
 */
record Vocabulary(List<String> actions) implements TaggedCopy.Vocabulary {
  private static final Pattern CAPITALIZED = Pattern.compile("[A-Z]\\w*[a-z]\\w*");

  @Override
  public boolean isStep(String word, String place) {
    if (actions.contains(word)) {
      return true;
    } else if (CAPITALIZED.matcher(word).matches() || !Names.closeTo(word, actions).isEmpty()) {
      throw new BadInputException(
          "%s: the spec has no action or label named %s. %s If this comment names no step, make it a sentence."
              .formatted(place, word, Names.offer(word, actions)));
    }
    return false;
  }
}
