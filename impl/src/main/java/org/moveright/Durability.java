package org.moveright;

/** What an update survives once it has returned. A file may be opened with either, in turn. */
public enum Durability {
  /**
   * The end of the process, by {@code kill -9} or otherwise. This is the default. If the machine
   * itself stops before the store is closed, the whole file may be lost.
   */
  PROCESS_CRASH,

  /** A power cut or a crash of the operating system, too. Each update waits for the device. */
  POWER_LOSS
}
