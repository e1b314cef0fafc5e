package org.glaux.api;

import java.util.Collection;
import java.util.List;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;

/** A definition of the class in a question, split into the parts that hold and those that don't. */
public final class NearMiss {
  private final OWLAxiom definition;
  private final List<OWLClassExpression> holding;
  private final List<OWLClassExpression> missing;

  /** For Glaux's own use. */
  public NearMiss(
      OWLAxiom definition,
      Collection<OWLClassExpression> holding,
      Collection<OWLClassExpression> missing) {
    this.definition = definition;
    this.holding = List.copyOf(holding);
    this.missing = List.copyOf(missing);
  }

  /** The ontology's axiom that defines the class, or the question if it spells the class out. */
  public OWLAxiom definition() {
    return definition;
  }

  /** The conjuncts that are entailed of the question's individual or subclass. */
  public List<OWLClassExpression> holding() {
    return holding;
  }

  /** The conjuncts that are not. */
  public List<OWLClassExpression> missing() {
    return missing;
  }

  @Override
  public String toString() {
    return definition + " holds " + holding + ", misses " + missing;
  }
}
