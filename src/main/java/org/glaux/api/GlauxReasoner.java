package org.glaux.api;

import java.util.List;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/**
 * An {@link OWLReasoner} for OWL 2 DL with the further services of Glaux. Any number of threads may
 * query one instance. Only Glaux implements this interface, so it may gain methods.
 */
public interface GlauxReasoner extends OWLReasoner {
  /** The options that this reasoner was created with. */
  GlauxConfiguration configuration();

  /**
   * The axioms outside OWL 2 DL, in the OWL API's order of axioms, and what became of each. Where
   * one was set aside or weakened, all that the reasoner infers still follows from the ontology,
   * but it may miss some of what does. This call does no reasoning, and answers in strict mode too.
   */
  List<AxiomWarning> warnings();
}
