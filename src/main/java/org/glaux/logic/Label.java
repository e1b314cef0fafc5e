package org.glaux.logic;

/** The concepts that are known of one element. */
@FunctionalInterface
public interface Label {
  boolean has(int concept);
}
