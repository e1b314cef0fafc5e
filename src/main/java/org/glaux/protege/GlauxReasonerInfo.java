package org.glaux.protege;

import java.util.Optional;
import org.glaux.GlauxReasonerFactory;
import org.glaux.api.GlauxConfiguration;
import org.glaux.api.GlauxReasoner;
import org.protege.editor.owl.model.OWLModelManager;
import org.protege.editor.owl.model.inference.AbstractProtegeOWLReasonerInfo;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;

/** Puts Glaux in the Reasoner menu. */
public final class GlauxReasonerInfo extends AbstractProtegeOWLReasonerInfo {
  private final Notices notices = new Notices(this::getOWLModelManager);

  /** The Glaux reasoner that Protégé is running on the active ontology, if it is running one. */
  public static Optional<GlauxReasoner> running(OWLModelManager manager) {
    return Optional.of(manager.getReasoner())
        .filter(GlauxReasoner.class::isInstance)
        .map(GlauxReasoner.class::cast);
  }

  @Override
  public BufferingMode getRecommendedBuffering() {
    return BufferingMode.BUFFERING;
  }

  @Override
  public OWLReasonerConfiguration getConfiguration(ReasonerProgressMonitor monitor) {
    return GlauxPreferences.stored().configuration().withProgressMonitor(monitor);
  }

  @Override
  public OWLReasonerFactory getReasonerFactory() {
    return new Factory();
  }

  /**
   * Protégé passes the configuration above for the reasoner that it shows. Other plugins, such as
   * Explanation Workbench, pass their own or none, and get a reasoner that opens no window.
   */
  private final class Factory implements OWLReasonerFactory {
    private final GlauxReasonerFactory plain = new GlauxReasonerFactory();

    @Override
    public String getReasonerName() {
      return plain.getReasonerName();
    }

    @Override
    public OWLReasoner createReasoner(OWLOntology ontology) {
      return plain.createReasoner(ontology);
    }

    @Override
    public OWLReasoner createReasoner(
        OWLOntology ontology, OWLReasonerConfiguration configuration) {
      return configuration instanceof GlauxConfiguration
          ? ProtegeReasoner.create(ontology, (GlauxConfiguration) configuration, notices)
          : plain.createReasoner(ontology, configuration);
    }

    @Override
    public OWLReasoner createNonBufferingReasoner(OWLOntology ontology) {
      return plain.createNonBufferingReasoner(ontology);
    }

    @Override
    public OWLReasoner createNonBufferingReasoner(
        OWLOntology ontology, OWLReasonerConfiguration configuration) {
      return plain.createNonBufferingReasoner(ontology, configuration);
    }
  }
}
