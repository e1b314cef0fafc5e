package org.glaux.api;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;

/**
 * One reason for an entailment: a justification, the individuals that each of its axioms is applied
 * to, and a proof. An element that has no name appears throughout as an anonymous individual, which
 * a {@link StandIn} describes.
 */
public final class Explanation {
  private final OWLAxiom entailment;
  private final List<AxiomUse> axioms;
  private final ProofStep proof;
  private final IndividualGraph graph;
  private final List<StandIn> standIns;

  public Explanation(
      OWLAxiom entailment,
      List<AxiomUse> axioms,
      ProofStep proof,
      IndividualGraph graph,
      List<StandIn> standIns) {
    this.entailment = entailment;
    this.axioms = List.copyOf(axioms);
    this.proof = proof;
    this.graph = graph;
    this.standIns = List.copyOf(standIns);
  }

  public OWLAxiom entailment() {
    return entailment;
  }

  /** The axioms, in an order that reads from the question to the answer. A tautology has none. */
  public List<AxiomUse> axioms() {
    return axioms;
  }

  /** The axioms alone, in the same order. No proper subset of them gives the entailment. */
  public Set<OWLAxiom> justification() {
    Set<OWLAxiom> plain = new LinkedHashSet<>();
    axioms.forEach(use -> plain.add(use.axiom()));
    return Collections.unmodifiableSet(plain);
  }

  /** The step that concludes the entailment. */
  public ProofStep proof() {
    return proof;
  }

  public IndividualGraph graph() {
    return graph;
  }

  /** The unnamed elements, each after its parent. */
  public List<StandIn> standIns() {
    return standIns;
  }

  /** Empty for an individual of the ontology. */
  public Optional<StandIn> standIn(OWLIndividual individual) {
    return standIns.stream().filter(each -> each.individual().equals(individual)).findFirst();
  }

  @Override
  public String toString() {
    return entailment + " because of " + axioms;
  }
}
