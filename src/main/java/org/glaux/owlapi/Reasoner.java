package org.glaux.owlapi;

import java.util.List;
import org.glaux.api.AxiomWarning;
import org.glaux.api.GlauxReasoner;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.BufferingMode;

/** The services that Glaux adds to the standard ones. Each method only hands its call on. */
public class Reasoner extends StandardReasoner implements GlauxReasoner {
  public Reasoner(OWLOntology root, Setup setup, BufferingMode mode) {
    super(root, setup, mode);
  }

  @Override
  public List<AxiomWarning> warnings() {
    return snapshot().warnings();
  }
}
