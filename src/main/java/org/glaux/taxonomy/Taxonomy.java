package org.glaux.taxonomy;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A hierarchy of classes or roles. A node is an int below {@link #size} and holds the members that
 * are equivalent. It is immutable, and callers leave the arrays that it returns as they are.
 */
public final class Taxonomy {
  static final int TOP = 0;
  static final int BOTTOM = 1;

  final int[] nodeOfMember;
  final int[][] members;
  final int[][] parents;
  final int[][] children;

  Taxonomy(int[] nodeOfMember, int[][] members, int[][] parents, int[][] children) {
    this.nodeOfMember = nodeOfMember;
    this.members = members;
    this.parents = parents;
    this.children = children;
  }

  public int size() {
    return members.length;
  }

  public int top() {
    return TOP;
  }

  public int bottom() {
    return BOTTOM;
  }

  /** The node of a concept or role, or -1 if the hierarchy does not hold it. */
  public int node(int member) {
    return member < nodeOfMember.length ? nodeOfMember[member] : -1;
  }

  public int[] members(int node) {
    return members[node];
  }

  public int[] parents(int node) {
    return parents[node];
  }

  public int[] children(int node) {
    return children[node];
  }

  /** The nodes strictly above. */
  public int[] ancestors(int node) {
    return closure(parents[node], parents);
  }

  /** The nodes strictly below. */
  public int[] descendants(int node) {
    return closure(children[node], children);
  }

  /** The nodes and all above them. */
  public int[] withAncestors(int... nodes) {
    return closure(nodes, parents);
  }

  /** The nodes and all below them. */
  public int[] withDescendants(int... nodes) {
    return closure(nodes, children);
  }

  /** The most specific of a set of nodes that holds the ancestors of each. */
  public int[] lowest(int[] upwardClosed) {
    return unreached(upwardClosed, parents);
  }

  /** The most general of a set of nodes that holds the descendants of each. */
  public int[] highest(int[] downwardClosed) {
    return unreached(downwardClosed, children);
  }

  /** The same nodes, with each member under another number. */
  public Taxonomy renumbered(IntUnaryOperator numbers) {
    int[][] renamed = new int[size()][];
    int limit = 0;
    for (int node = 0; node < renamed.length; node++) {
      renamed[node] = mapped(members[node], numbers);
      for (int member : renamed[node]) {
        limit = Math.max(limit, member + 1);
      }
    }
    int[] nodes = new int[limit];
    Arrays.fill(nodes, -1);
    for (int node = 0; node < renamed.length; node++) {
      for (int member : renamed[node]) {
        nodes[member] = node;
      }
    }
    return new Taxonomy(nodes, renamed, parents, children);
  }

  static int[] mapped(int[] row, IntUnaryOperator function) {
    int[] result = new int[row.length];
    for (int i = 0; i < row.length; i++) {
      result[i] = function.applyAsInt(row[i]);
    }
    return result;
  }

  /** Every node, each after all its parents. */
  int[] topDown() {
    int[] waiting = new int[size()];
    IntArrayList order = IntArrayList.from(TOP);
    for (int next = 0; next < order.size(); next++) {
      for (int child : children[order.get(next)]) {
        if (++waiting[child] == parents[child].length) {
          order.add(child);
        }
      }
    }
    return order.toArray();
  }

  private static int[] unreached(int[] nodes, int[][] steps) {
    IntHashSet reached = new IntHashSet(nodes.length);
    for (int node : nodes) {
      reached.addAll(steps[node]);
    }
    return Arrays.stream(nodes).filter(node -> !reached.contains(node)).toArray();
  }

  private static int[] closure(int[] start, int[][] steps) {
    IntHashSet seen = new IntHashSet();
    IntArrayList found = new IntArrayList();
    for (int next = -1; next < found.size(); next++) {
      for (int node : next < 0 ? start : steps[found.get(next)]) {
        if (seen.add(node)) {
          found.add(node);
        }
      }
    }
    return found.toArray();
  }
}
