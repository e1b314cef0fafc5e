package org.glaux.api;

import java.util.Collection;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLObject;

/** An individual or value in a {@link Solution} that is only an example: the user knows better. */
public final class Placeholder {
  private final String name;
  private final OWLObject example;
  private final String condition;
  private final Set<OWLAxiom> axioms;

  /** For Glaux's own use. */
  public Placeholder(
      String name, OWLObject example, String condition, Collection<OWLAxiom> axioms) {
    this.name = name;
    this.example = example;
    this.condition = condition;
    this.axioms = Set.copyOf(axioms);
  }

  /** What to show in its place, such as {@code ?year}. */
  public String name() {
    return name;
  }

  /** The named individual or literal that stands for it in the added axioms. */
  public OWLObject example() {
    return example;
  }

  /** What else would do, while the other placeholders stay as they are: "an integer ≥ 2000". */
  public String condition() {
    return condition;
  }

  /** The added axioms in which the example stands for this placeholder. */
  public Set<OWLAxiom> axioms() {
    return axioms;
  }

  @Override
  public String toString() {
    return name + " is " + condition;
  }
}
