package org.glaux.protege.driver;

/** What a user does in a running Protégé. It sees only this package and Glaux's public ones. */
public interface Scenario {
  /** Throws if anything is not as it should be. */
  void play(Desk desk) throws Exception;
}
