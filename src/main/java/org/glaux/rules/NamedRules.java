package org.glaux.rules;

import java.util.Arrays;
import java.util.List;
import org.glaux.logic.Axiom;
import org.glaux.logic.Terms;

/** Compiles the axioms that hold of named individuals only. */
final class NamedRules {
  private final Terms terms;
  private final Rules rules;
  private final Triggers triggers;
  private final Conclusions conclusions;

  NamedRules(Rules rules, Triggers triggers, Conclusions conclusions) {
    this.terms = rules.terms();
    this.rules = rules;
    this.triggers = triggers;
    this.conclusions = conclusions;
  }

  void compile(List<Axiom> axioms) {
    for (Axiom axiom : axioms) {
      if (axiom.form() == Axiom.Form.KEY) {
        int[] roles = Arrays.copyOfRange(axiom.arguments(), 1, axiom.arity());
        for (int role : roles) {
          exposeLinks(role);
        }
        rules.keys().add(new Key(condition(axiom.argument(0)), roles, axiom.source()));
      }
    }
  }

  private Condition condition(int concept) {
    int guard = triggers.of(rules.definitions().guard(concept));
    if (rules.definitions().isExact(concept)) {
      return new Condition(guard, guard);
    }
    conclusions.prepare(concept);
    conclusions.prepare(Terms.not(concept));
    return new Condition(concept, guard);
  }

  /** A complex role has no edges of its own, so its links to each name b show as ∃r.{b}. */
  private void exposeLinks(int role) {
    if (rules.roles().isComplex(role)) {
      for (int individual : rules.assertions().individuals()) {
        if (terms.isNamed(individual)) {
          triggers.of(terms.some(role, terms.nominal(individual)));
        }
      }
    }
  }
}
