package org.moveright.report.draw;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.moveright.report.draw.Cell.Exit;
import org.moveright.report.draw.Scene.Arrangement;

/** The specs whose nodes have right links. */
final class MoveRightScenes {
  private MoveRightScenes() {}

  /** {@code MoveRight.tla}, whose nodes are named {@code <<level, lowKey>>}. */
  static Scene greenBst(Moment now) {
    Scene scene = new Scene(Arrangement.TREE);
    now.get("gnode").entries().forEach((name, node) -> gnode(now, scene, name, node));
    fromRoot(now, scene);
    new ThreadLines(now, scene).values("key", "rev").nodes("next").values("value").nodes("sibling");
    return scene;
  }

  private static void gnode(Moment now, Scene scene, Term name, Term node) {
    int level = name.at(1).number();
    Box box = box(scene, name, level, name.at(2).number());
    box.counter(0, "rev", node.field("rev"));
    box.lock(0, node.field("lock"));
    Term highKey = node.field("highKey");
    Cell high = box.add(0, "highKey", highKey);
    Cell right = rightLink(box, node.field("nextRight"));
    Map<Term, Term> entries = node.field("entries").entries();
    box.row(1);
    entries.forEach(
        (key, entry) -> {
          if (!entry.isNil() && level == 0) {
            box.put(1, key.number(), "key " + key, entry);
          } else if (!entry.isNil()) {
            box.put(1, key.number(), "≥ " + key, Cell.DOT).link(Exit.DOWN, entry);
          }
        });
    if (right.target.isEmpty() && entries.containsKey(Term.of(highKey.number() + 1))) {
      Term holder = node.field("lock");
      boolean splitting = !holder.isNil() && now.get("pc").at(holder).is("WriteRight");
      right.look = splitting ? Look.BUSY : Look.WRONG;
      high.look = right.look;
      scene.remark(
          right.look,
          splitting
              ? "%s has lowered the high key of %s to %s, but its right link is still null."
                  .formatted(holder, box.title, highKey)
              : "The keys above %s lie right of %s, but its link is null."
                  .formatted(highKey, box.title));
    }
  }

  private static Box box(Scene scene, Term name, int level, int lowKey) {
    String title = level == 0 ? "leaf " + lowKey : "inner " + level + "." + lowKey;
    return scene.box(name, title, -level, lowKey);
  }

  private static Cell rightLink(Box box, Term to) {
    Cell cell = box.add(0, "right", to.isNil() ? "null" : Cell.DOT);
    cell.link(Exit.RIGHT, to);
    return cell;
  }

  /** Marks the root and the nodes that it does not lead to, and stands each thread at its node. */
  private static void fromRoot(Moment now, Scene scene) {
    Set<Box> reached = new HashSet<>();
    reach(scene, now.get("root").toString(), reached);
    scene.boxes.values().stream()
        .filter(box -> !reached.contains(box))
        .forEach(box -> box.detach("not linked"));
    scene.find(now.get("root")).ifPresent(box -> box.note = "root");
    for (Term thread : now.threads()) {
      scene.pin(thread, now.local(thread, "node"));
      if (now.local(thread, "node").isNil()) {
        fall(now, scene, thread);
      }
    }
  }

  private static void reach(Scene scene, String id, Set<Box> reached) {
    scene
        .find(id)
        .filter(reached::add)
        .ifPresent(box -> box.cells().forEach(cell -> reach(scene, cell.target, reached)));
  }

  /** A thread at null is drawn where it left the tree, if that was by a right link. */
  private static void fall(Moment now, Scene scene, Term thread) {
    Optional<Box> left = Optional.empty();
    for (Moment then : now.all().subList(0, now.index())) {
      String step = then.get("pc").at(thread).toString();
      if (step.equals("ReadRight") || step.equals("UnlockLeft")) {
        left = scene.find(then.local(thread, "node"));
      } else if (!step.equals("ValidateHop") && !then.local(thread, "node").isNil()) {
        left = Optional.empty();
      }
    }
    left.ifPresent(box -> box.fallen.add(thread.toString()));
    String where = left.map(box -> ", and fallen off " + box.title).orElse("");
    scene.remark(Look.WRONG, thread + " has followed a null link" + where + ".");
  }
}
