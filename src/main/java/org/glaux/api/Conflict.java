package org.glaux.api;

import java.util.Collection;
import java.util.List;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Demands that cannot all be met, though they can if any one is dropped. */
public final class Conflict {
  private final List<Edit> requests;
  private final List<String> constraints;
  private final List<OWLAxiom> protectedAxioms;

  /** For Glaux's own use. */
  public Conflict(
      Collection<Edit> requests,
      Collection<String> constraints,
      Collection<OWLAxiom> protectedAxioms) {
    this.requests = List.copyOf(requests);
    this.constraints = List.copyOf(constraints);
    this.protectedAxioms = List.copyOf(protectedAxioms);
  }

  /** The requested additions and removals that take part. */
  public List<Edit> requests() {
    return requests;
  }

  /** The constraints and other conditions that take part, each as a phrase for people. */
  public List<String> constraints() {
    return constraints;
  }

  /** The axioms that take part and may not be removed: protected, imported or marked right. */
  public List<OWLAxiom> protectedAxioms() {
    return protectedAxioms;
  }

  @Override
  public String toString() {
    return "requests "
        + requests
        + ", constraints "
        + constraints
        + ", protected "
        + protectedAxioms;
  }
}
