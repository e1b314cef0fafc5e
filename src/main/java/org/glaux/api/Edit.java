package org.glaux.api;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;

/** One axiom that a {@link Solution} adds or removes, and why. */
public final class Edit {
  private final OWLAxiom axiom;
  private final boolean addition;
  private final boolean requested;
  private final List<String> reasons;
  private final List<OWLAxiom> mends;
  private final @Nullable OWLAxiom weakens;

  /** For Glaux's own use. */
  public Edit(
      OWLAxiom axiom,
      boolean addition,
      boolean requested,
      Collection<String> reasons,
      Collection<OWLAxiom> mends,
      @Nullable OWLAxiom weakens) {
    this.axiom = axiom;
    this.addition = addition;
    this.requested = requested;
    this.reasons = List.copyOf(reasons);
    this.mends = List.copyOf(mends);
    this.weakens = weakens;
  }

  public OWLAxiom axiom() {
    return axiom;
  }

  /** True if the axiom is added, false if it is removed. */
  public boolean isAddition() {
    return addition;
  }

  /** Whether the caller asked for this, so that it is no side effect. */
  public boolean isRequested() {
    return requested;
  }

  /** The constraints that would be broken without this edit, each as a phrase for people. */
  public List<String> reasons() {
    return reasons;
  }

  /**
   * The faults that would remain if this removal alone were undone, each as the entailment that it
   * is: {@code SubClassOf(C owl:Nothing)}, the like for a property, or a forbidden entailment. An
   * inconsistency is {@code SubClassOf(owl:Thing owl:Nothing)}.
   */
  public List<OWLAxiom> mends() {
    return mends;
  }

  /** For an addition that stands in for a removed axiom, that axiom. */
  public Optional<OWLAxiom> weakens() {
    return Optional.ofNullable(weakens);
  }

  @Override
  public String toString() {
    return (addition ? "+ " : "- ") + axiom;
  }
}
