package org.glaux.tableau;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that may have work left. Individuals wait in the background while the foreground holds
 * what the last step touched, so that a wrong choice is found before unrelated ones pile up on it.
 * Entries are hints: backtracking leaves them be, and a stale one is skipped.
 */
final class Agenda {
  private final ArrayDeque<Node> foreground = new ArrayDeque<>();
  private final ArrayDeque<Node> background = new ArrayDeque<>();

  /** The roots around which rules may have new matches, the latest last. */
  private final ArrayDeque<Node> changed = new ArrayDeque<>();

  private boolean deferring;

  /** While deferring, new work goes to the background. */
  void defer(boolean on) {
    deferring = on;
  }

  void add(Node node) {
    if (deferring && !node.inBackground) {
      node.inBackground = true;
      background.addLast(node);
    } else if (!deferring && !node.inForeground) {
      node.inForeground = true;
      foreground.addLast(node);
    }
  }

  /** Makes the node the next one. */
  void resume(Node node) {
    node.inForeground = true;
    foreground.addFirst(node);
  }

  /** Backtracking reopens nodes last to first, so this restores their order. */
  void reopen(Node node) {
    if (!node.inBackground) {
      node.inBackground = true;
      background.addFirst(node);
    }
  }

  void noteChanged(Node root) {
    if (!root.isNotedChanged) {
      root.isNotedChanged = true;
      changed.addLast(root);
    }
  }

  /** Null while the foreground has work. The node may have died since it changed. */
  @Nullable Node nextChanged() {
    Node node = foreground.isEmpty() ? changed.pollLast() : null;
    if (node != null) {
      node.isNotedChanged = false;
    }
    return node;
  }

  @Nullable Node next() {
    while (!foreground.isEmpty() || !background.isEmpty()) {
      boolean front = !foreground.isEmpty();
      Node node = front ? foreground.removeFirst() : background.removeFirst();
      node.inForeground &= !front;
      node.inBackground &= front;
      if (node.isAlive && !node.isFinished) {
        return node;
      }
    }
    return null;
  }
}
