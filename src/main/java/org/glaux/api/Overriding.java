package org.glaux.api;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Why a default is not applied to a class or an individual that it covers. */
public final class Overriding {
  /** How the default was lost. */
  public enum Cause {
    /** It contradicts more specific defaults or strict axioms. */
    CONTRADICTED,
    /** It fits, but another default of its rank does not, and a rank is kept or lost as a whole. */
    DROWNED,
    /** It competes with defaults that are no more specific, and nothing decides among them. */
    TIED
  }

  private final OWLAxiom lost;
  private final Cause cause;
  private final List<OWLAxiom> rivals;
  private final List<OWLAxiom> conflict;

  public Overriding(OWLAxiom lost, Cause cause, List<OWLAxiom> rivals, List<OWLAxiom> conflict) {
    this.lost = lost;
    this.cause = cause;
    this.rivals = List.copyOf(rivals);
    this.conflict = List.copyOf(conflict);
  }

  public OWLAxiom lost() {
    return lost;
  }

  public Cause cause() {
    return cause;
  }

  /** The other defaults in the conflict, the most specific first. None if strict axioms won. */
  public List<OWLAxiom> rivals() {
    return rivals;
  }

  /** The strict axioms that make the defaults conflict. */
  public List<OWLAxiom> conflict() {
    return conflict;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Overriding)) {
      return false;
    }
    Overriding that = (Overriding) other;
    return lost.equals(that.lost)
        && cause == that.cause
        && rivals.equals(that.rivals)
        && conflict.equals(that.conflict);
  }

  @Override
  public int hashCode() {
    return Objects.hash(lost, cause, rivals, conflict);
  }

  @Override
  public String toString() {
    return cause + ": " + lost + " against " + rivals + " given " + conflict;
  }
}
