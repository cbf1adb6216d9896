package org.moveright.interleave.bridge;

/**
 * What instrumented code tells of itself. Each constant lists the values that a {@link Notice} of
 * it has. A listener's switch over these should have no default, so that none is ignored by
 * oversight.
 */
public enum Hook {
  /** A field is about to be read: location, target, field. */
  READ_FIELD,
  /** A field is about to be written: location, target, field. */
  WRITE_FIELD,
  /** An element of an array is about to be read: location, target, index. */
  READ_ELEMENT,
  /** An element of an array is about to be written: location, target, index. */
  WRITE_ELEMENT,
  /** A field has been read: target, field. */
  FIELD_WAS_READ,
  /** Any other of those accesses has been made. */
  ACCESS_WAS_MADE,
  /** A method is about to be called: location, method, target, parameters. */
  CALL,
  /** A method has returned: method, target, parameters, result. */
  RETURN,
  /** A method has thrown: method, target, parameters. */
  THROW,
  /** A loop begins a round. */
  LOOP,
  /** A loop has ended. */
  LOOP_EXIT,
  /** An object is about to be made: class name. */
  NEW_OBJECT,
  /** The next notice is {@link #LOCK} or {@link #WAIT}, which do not say where: location. */
  BEFORE_MONITOR,
  /** A monitor is entered: target. */
  LOCK,
  /** A monitor is left: location, target. */
  UNLOCK,
  /** {@code Object.wait}: target, timed. */
  WAIT,
  /** {@code Object.notify} or {@code notifyAll}: location, target, whether all. */
  NOTIFY,
  /** The thread parks: location. */
  PARK,
  /** The thread unparks another: location, target. */
  UNPARK,
  /** A thread is started, ends or is joined. */
  THREAD,
  /** Something that no other thread can see, such as the use of a local variable. */
  LOCAL,
  /** The code asks for a value, such as a random number, which only Lincheck can give. */
  QUESTION;

  /** Says whether a frame is that of a hook, so that what was thrown under it is Lincheck's. */
  public static boolean isAt(StackTraceElement frame) {
    return frame.getClassName().startsWith(Members.BOOT);
  }
}
