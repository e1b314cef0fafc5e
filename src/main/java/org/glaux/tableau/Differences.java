package org.glaux.tableau;

import static org.glaux.logic.Terms.BOTTOM;
import static org.glaux.logic.Terms.not;
import static org.glaux.tableau.Trail.NONE;

import org.glaux.rules.JoinIndex;
import org.glaux.rules.Rules;

/** Finds out, without trying to merge them, that two nodes differ. */
final class Differences {
  private final Graph graph;
  private final Rules rules;
  private int firstFact;
  private int secondFact;
  private int source;

  Differences(Graph graph) {
    this.graph = graph;
    this.rules = graph.rules;
  }

  /** The lowest group that holds both nodes, or NONE. */
  static int sharedGroup(Node first, Node second) {
    int lowest = NONE;
    for (int i = 0; i < first.groups.size(); i += 2) {
      int group = first.groups.get(i);
      if ((lowest == NONE || group < lowest) && second.membership(group) != NONE) {
        lowest = group;
      }
    }
    return lowest;
  }

  /** Whether the nodes are in one group, or in concepts that are disjoint. */
  boolean areKnown(Node first, Node second) {
    int group = sharedGroup(first, second);
    if (group != NONE) {
      return found(first.membership(group), second.membership(group), NONE);
    }
    for (int k = first.keys.size() - 1; k >= 0; k--) {
      int concept = first.keys.get(k);
      if (concept >= 0 && excludes(first, concept, second)) {
        return true;
      }
    }
    return false;
  }

  /** A fact for what {@link #areKnown} has just found. */
  int reason() {
    int fact =
        graph.trail.push(
            Statement.CONJUNCTION, Inference.CONTRADICTION, NONE, 0, firstFact, secondFact);
    return graph.trail.withSource(fact, source);
  }

  private boolean excludes(Node first, int concept, Node second) {
    if (rules.mayClash(concept) && second.has(not(concept))) {
      return found(first.fact(concept), second.fact(not(concept)), NONE);
    }
    int[] row = rules.binary(concept);
    JoinIndex index = row[0] == 1 ? null : rules.joinIndex(concept, second.keys.size());
    for (int i = 1; index == null && i < row[0]; i += 3) {
      if (row[i + 1] == BOTTOM && second.has(row[i])) {
        return found(first.fact(concept), second.fact(row[i]), row[i + 2]);
      }
    }
    for (int k = 0; index != null && k < second.keys.size(); k++) {
      for (int i = index.first(second.keys.get(k)); i != 0; i = index.next(i)) {
        if (row[i + 1] == BOTTOM) {
          return found(first.fact(concept), second.fact(row[i]), row[i + 2]);
        }
      }
    }
    return false;
  }

  private boolean found(int first, int second, int axiom) {
    firstFact = first;
    secondFact = second;
    source = axiom;
    return true;
  }
}
