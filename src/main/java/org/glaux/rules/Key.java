package org.glaux.rules;

/** Named members of a class that agree on a value of each role are the same individual. */
public final class Key {
  private final Condition members;
  private final int[] roles;
  private final int source;

  Key(Condition members, int[] roles, int source) {
    this.members = members;
    this.roles = roles;
    this.source = source;
  }

  public Condition members() {
    return members;
  }

  /** The caller leaves the array as it is. */
  public int[] roles() {
    return roles;
  }

  public int source() {
    return source;
  }
}
