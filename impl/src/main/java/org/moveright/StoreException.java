package org.moveright;

import java.io.IOException;

/** A file that a store refuses. It has been left as it was. */
public final class StoreException extends IOException {
  private static final long serialVersionUID = 1;

  /** Why. */
  public enum Reason {
    /** It is no store's file. */
    FOREIGN,
    /** It belongs to another kind of store. */
    WRONG_KIND,
    /** It has a format that this release does not know. */
    NEWER_VERSION,
    /** It is shorter than it was. */
    TRUNCATED,
    /** Its header, a page, a link or its log is not as it was written. */
    DAMAGED,
    /** This process or another has it open. */
    IN_USE
  }

  private final Reason reason;

  /** Takes a message that names the file and the cause. */
  public StoreException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Returns why the file was refused. */
  public Reason reason() {
    return reason;
  }
}
