package org.glaux.api;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;

/** An element of an {@link Explanation} that has no name. */
public final class StandIn {
  private final OWLAnonymousIndividual individual;
  private final OWLClassExpression type;
  private final @Nullable OWLObjectPropertyAssertionAxiom origin;

  public StandIn(
      OWLAnonymousIndividual individual,
      OWLClassExpression type,
      @Nullable OWLObjectPropertyAssertionAxiom origin) {
    this.individual = individual;
    this.type = type;
    this.origin = origin;
  }

  /** What stands for the element in bindings, proof and graph. */
  public OWLAnonymousIndividual individual() {
    return individual;
  }

  /** What the element is known to be from the start. */
  public OWLClassExpression type() {
    return type;
  }

  /** The link from the element that needs this one; empty if this is an arbitrary element. */
  public Optional<OWLObjectPropertyAssertionAxiom> origin() {
    return Optional.ofNullable(origin);
  }

  /** Words such as "any Cat" or "some Pet that kevin hasAnimal". */
  public String describe(Function<OWLObject, String> renderer) {
    String name = type.isOWLThing() ? "thing" : renderer.apply(type);
    String noun = type.isAnonymous() ? "(" + name + ")" : name;
    if (origin == null) {
      return "any " + noun;
    }
    String property = renderer.apply(origin.getProperty().getNamedProperty());
    OWLIndividual parent = origin.getSubject();
    return origin.getProperty().isAnonymous()
        ? "some " + noun + " that " + property + " " + renderer.apply(parent)
        : "some " + noun + " that " + renderer.apply(parent) + " " + property;
  }

  @Override
  public String toString() {
    return individual + ": " + describe(String::valueOf);
  }
}
