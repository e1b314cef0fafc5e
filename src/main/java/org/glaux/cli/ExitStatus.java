package org.glaux.cli;

/** How a command ended. The ordinal is the process's exit status. */
enum ExitStatus {
  /** Done, or yes. */
  DONE,
  /** No, faults found, or no solution. */
  NO,
  BAD_INPUT,
  /** A limit was reached first. */
  LIMIT,
  BUG;

  static ExitStatus of(boolean isYes) {
    return isYes ? DONE : NO;
  }
}
