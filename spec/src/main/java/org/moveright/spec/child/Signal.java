package org.moveright.spec.child;

/** Our messages from a child JVM to its parent. They have the form of TLC's, and other codes. */
public final class Signal {
  /** The user asked for something that cannot be done. The text says why, and the JVM ends. */
  public static final int REFUSED = 90_001;

  /** The server listens. The text is its port. */
  public static final int LISTENING = 90_002;

  /** A line for the user about how the run goes. */
  public static final int NEWS = 90_003;

  /** A worker has joined the server. */
  public static final int JOINED = 90_004;

  /** The run shows nothing. The text says why. */
  public static final int FAILED = 90_005;

  /** A worker's work goes on. The text is the number of states that it has explored. */
  public static final int EXPLORED = 90_006;

  private Signal() {}

  static void send(int code, Object text) {
    System.out.println(
        "@!@!@STARTMSG %d:0 @!@!@\n%s\n@!@!@ENDMSG %d @!@!@".formatted(code, text, code));
  }

  /** Ends this JVM. It never returns, and the caller throws its result to say so. */
  static AssertionError refuse(String reason) {
    send(REFUSED, reason);
    return halt(2);
  }

  /** Ends this JVM without TLC's shutdown hooks, which call machines that may be gone. */
  static AssertionError halt(int status) {
    System.out.flush();
    Runtime.getRuntime().halt(status);
    return new AssertionError("the JVM did not halt");
  }
}
