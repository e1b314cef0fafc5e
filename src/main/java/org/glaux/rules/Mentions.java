package org.glaux.rules;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.List;
import org.glaux.logic.Axiom;
import org.glaux.logic.Kind;
import org.glaux.logic.Roles;
import org.glaux.logic.Terms;

/** Finds in axioms and concepts the two things that reach beyond an element's own tree. */
public final class Mentions {
  private final Terms terms;
  private final BitSet seen = new BitSet();
  private final IntArrayList todo = new IntArrayList();
  private final IntArrayList individuals = new IntArrayList();
  private boolean universalRole;

  public Mentions(Terms terms) {
    this.terms = terms;
  }

  public boolean hasUniversalRole() {
    return universalRole;
  }

  /** The individuals in nominals and assertions; some may be listed twice. */
  public int[] individuals() {
    return individuals.toArray();
  }

  public Mentions scan(List<Axiom> axioms) {
    for (Axiom axiom : axioms) {
      scan(axiom);
    }
    return this;
  }

  public Mentions scan(int concept) {
    push(concept);
    while (!todo.isEmpty()) {
      int next = todo.remove(todo.size() - 1);
      for (int i = 0; i < terms.arity(next); i++) {
        push(terms.operand(next, i));
      }
      if (terms.isRestriction(next)) {
        noteRole(terms.role(next));
        push(terms.filler(next));
      } else if (terms.kind(next) == Kind.SELF) {
        noteRole(terms.role(next));
      } else if (terms.kind(next) == Kind.NOMINAL) {
        individuals.add(terms.individual(next));
      }
    }
    return this;
  }

  public void scan(Axiom axiom) {
    switch (axiom.form()) {
      case CLASS_ASSERTION:
        individuals.add(axiom.argument(0));
        scan(axiom.last());
        break;
      case ROLE_ASSERTION:
        individuals.add(axiom.argument(1), axiom.last());
        break;
      case SUBROLE:
      case DISJOINT_ROLES:
        for (int i = 0; i < axiom.arity() && !isTrivialInclusion(axiom); i++) {
          noteRole(axiom.argument(i));
        }
        break;
      case RULE:
        axiom.rule().forEach(this::scan, this::noteRole, individuals::add);
        break;
      case KEY:
        scan(axiom.argument(0));
        for (int i = 1; i < axiom.arity(); i++) {
          noteRole(axiom.argument(i));
        }
        break;
      default:
        for (int i = 0; i < axiom.arity(); i++) {
          scan(axiom.argument(i));
        }
        break;
    }
  }

  static boolean isTrivialInclusion(Axiom axiom) {
    int sup = Roles.named(axiom.last());
    return axiom.form() == Axiom.Form.SUBROLE && (sup == Roles.TOP || sup == Roles.TOP_DATA);
  }

  private void noteRole(int role) {
    universalRole |= Roles.named(role) == Roles.TOP;
  }

  private void push(int concept) {
    if (terms.kind(concept & ~1) != Kind.ATOM && !seen.get(concept >> 1)) {
      seen.set(concept >> 1);
      todo.add(concept & ~1);
    }
  }
}
