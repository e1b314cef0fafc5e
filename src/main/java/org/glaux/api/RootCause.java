package org.glaux.api;

import java.util.List;
import org.semanticweb.owlapi.model.OWLEntity;

/** An unsatisfiable class or property whose reason does not lie in another. */
public final class RootCause {
  private final OWLEntity entity;
  private final List<OWLEntity> dependents;
  private final Explanation reason;

  public RootCause(OWLEntity entity, List<OWLEntity> dependents, Explanation reason) {
    this.entity = entity;
    this.dependents = List.copyOf(dependents);
    this.reason = reason;
  }

  /** A class, an object property or a data property. */
  public OWLEntity entity() {
    return entity;
  }

  /** The classes and properties that it drags down, sorted. Another root may do so too. */
  public List<OWLEntity> dependents() {
    return dependents;
  }

  public Explanation reason() {
    return reason;
  }

  @Override
  public String toString() {
    return entity + " and " + dependents.size() + " more";
  }
}
