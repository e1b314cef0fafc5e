package org.glaux.tableau;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glaux.logic.Axiom;
import org.glaux.logic.Roles;

/** The pairs of elements in each role. */
final class Relations {
  private final Map<List<Integer>, BitSet> rows = new HashMap<>();

  /** The caller leaves the set as it is. */
  BitSet from(int element, int role) {
    return rows.computeIfAbsent(List.of(role, element), unused -> new BitSet());
  }

  /** Returns whether the pair is new. */
  boolean add(int role, int from, int to) {
    boolean isNew = !from(from, role).get(to);
    from(from, role).set(to);
    from(to, Roles.inverse(role)).set(from);
    return isNew;
  }

  /** Adds the fewest pairs that make the universal role and each inclusion of roles hold. */
  void close(List<Axiom> axioms, BitSet objects) {
    int[] elements = objects.stream().toArray();
    for (int element : elements) {
      from(element, Roles.TOP).or(objects);
      from(element, Roles.inverse(Roles.TOP)).or(objects);
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Axiom axiom : axioms) {
        for (int i = 0; axiom.form() == Axiom.Form.SUBROLE && i < elements.length; i++) {
          for (int end : ends(elements[i], axiom).stream().toArray()) {
            grew |= add(axiom.last(), elements[i], end);
          }
        }
      }
    }
  }

  private BitSet ends(int start, Axiom inclusion) {
    BitSet reached = new BitSet();
    reached.set(start);
    for (int i = 0; i < inclusion.arity() - 1; i++) {
      BitSet next = new BitSet();
      int role = inclusion.argument(i);
      reached.stream().forEach(element -> next.or(from(element, role)));
      reached = next;
    }
    return reached;
  }
}
