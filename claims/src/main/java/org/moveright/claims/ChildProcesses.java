package org.moveright.claims;

import java.io.IOException;
import java.util.List;

/** Starts child processes, and sees that none outlives this JVM after Ctrl-C or a kill. */
public final class ChildProcesses {
  private static volatile boolean shuttingDown;

  private ChildProcesses() {}

  /** Ends all of this JVM's descendants when it exits. A command calls this once. */
  public static void endWithThisJvm() {
    Runtime.getRuntime().addShutdownHook(new Thread(ChildProcesses::shutDown));
  }

  /** Says whether this JVM is exiting, in which case a child's death is no result. */
  public static boolean shuttingDown() {
    return shuttingDown;
  }

  private static synchronized void shutDown() {
    shuttingDown = true;
    ProcessHandle.current().children().forEach(ChildProcesses::end);
  }

  static synchronized Process start(ProcessBuilder builder)
      throws IOException, InterruptedException {
    if (shuttingDown) {
      throw new InterruptedException("the run was stopped");
    }
    return builder.start();
  }

  static void end(ProcessHandle process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
