package org.moveright.conform.run;

import static org.moveright.tla.value.Value.Atom.NIL;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moveright.tla.value.Value;

/**
 * Writes one structure's objects as values of its spec. It is all that a recording knows of their
 * insides.
 */
public interface Binding {
  /**
   * One field of one object.
   *
   * @param object the object's name in the spec; the structure itself is the empty tuple
   * @param field the field's name
   */
  record Location(Value object, String field) {
    // Written out for speed, as those of a value are.
    @Override
    public boolean equals(Object other) {
      return other instanceof Location that
          && field.equals(that.field)
          && object.equals(that.object);
    }

    @Override
    public int hashCode() {
      return 31 * object.hashCode() + field.hashCode();
    }
  }

  /** Returns the spec's name for one of the objects, which {@link #heap} then includes. */
  Value nameOf(Object object);

  /**
   * Returns every shared field as it stands, even in the middle of a change. One that is as it was
   * at the last call may be left out.
   */
  Map<Location, Value> heap();

  /** Returns the spec's value for something that a step assigned, tested or worked on. */
  default Value valueOf(@Nullable Object object) {
    if (object == null) {
      return NIL;
    }
    if (object instanceof String text) {
      return Value.string(text);
    }
    if (object instanceof Boolean truth) {
      return new Value.Atom(truth ? "TRUE" : "FALSE");
    }
    return object instanceof Number ? new Value.Atom(object.toString()) : nameOf(object);
  }
}
