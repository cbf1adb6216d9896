package org.moveright.lincheck.abtree;

import java.util.List;
import java.util.Map;
import org.moveright.claims.Finding;
import org.moveright.lincheck.Campaign;
import org.moveright.lincheck.Plan;
import org.moveright.lincheck.Race;
import org.moveright.lincheck.Subject;
import org.moveright.lincheck.Witness;

/** A check's races, by the names that a seeded bug may focus on, and the witnesses of the whole. */
record Parts(Map<String, List<Race>> races, List<Witness> required) {
  Finding run(Subject subject, String focus) {
    if (focus.isEmpty()) {
      List<Race> all = races.values().stream().flatMap(List::stream).toList();
      return Campaign.run(subject, new Plan(all, required));
    }
    List<Race> part = races.get(focus);
    return part == null
        ? new Finding.Inconclusive("the focus '" + focus + "' is not one of " + races.keySet())
        : Campaign.run(subject, new Plan(part, List.of()));
  }
}
