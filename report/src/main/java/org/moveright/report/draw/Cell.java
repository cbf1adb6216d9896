package org.moveright.report.draw;

import java.util.ArrayList;
import java.util.List;

/** A field or a slot: a text under a label, and perhaps the tail of an arrow. */
final class Cell {
  /** The side by which an arrow leaves. The cell must lie on that side of its box. */
  enum Exit {
    NONE,
    DOWN,
    RIGHT
  }

  /** The text of a link that only its arrow explains. */
  static final String DOT = "●";

  final String label;
  final String text;

  /** The threads that stand here. */
  final List<String> pins = new ArrayList<>();

  Look look = Look.PLAIN;
  Exit exit = Exit.NONE;

  /** The id of the box that it leads to, or the empty string for a null link. */
  String target = "";

  Cell(String label, String text) {
    this.label = label;
    this.text = text;
  }

  void link(Exit side, Term to) {
    exit = side;
    target = to.or("");
  }

  void busyIf(boolean busy) {
    look = busy ? Look.BUSY : look;
  }
}
