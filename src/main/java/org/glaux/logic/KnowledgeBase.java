package org.glaux.logic;

import java.util.ArrayList;
import java.util.List;

/**
 * Axioms that keep to the restrictions of OWL 2 DL, with the names to be classified and realised.
 * The arrays are shared, not copied: nobody changes them.
 */
public final class KnowledgeBase {
  private final Terms terms;
  private final List<Axiom> axioms;
  private final int[] classes;
  private final int[] roles;
  private final int[] individuals;

  /**
   * Bundles axioms with their signature.
   *
   * @param classes the atoms that belong in the class hierarchy
   * @param roles the object and data properties, without inverses, top or bottom
   * @param individuals the named individuals
   */
  public KnowledgeBase(
      Terms terms, List<Axiom> axioms, int[] classes, int[] roles, int[] individuals) {
    this.terms = terms;
    this.axioms = axioms;
    this.classes = classes;
    this.roles = roles;
    this.individuals = individuals;
  }

  /** The same names under these axioms and {@code more}. */
  public KnowledgeBase with(List<Axiom> more) {
    List<Axiom> all = new ArrayList<>(axioms);
    all.addAll(more);
    return withOnly(all);
  }

  /** The same names under other axioms. */
  public KnowledgeBase withOnly(List<Axiom> others) {
    return new KnowledgeBase(terms, others, classes, roles, individuals);
  }

  public Terms terms() {
    return terms;
  }

  public List<Axiom> axioms() {
    return axioms;
  }

  public int[] classes() {
    return classes;
  }

  public int[] roles() {
    return roles;
  }

  public int[] individuals() {
    return individuals;
  }
}
