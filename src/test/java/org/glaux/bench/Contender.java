package org.glaux.bench;

import java.util.Locale;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** The reasoners that can be measured. */
enum Contender {
  GLAUX("org.glaux.GlauxReasonerFactory"),
  HERMIT("org.semanticweb.HermiT.ReasonerFactory"),
  ELK("org.semanticweb.elk.owlapi.ElkReasonerFactory"),
  JFACT("uk.ac.manchester.cs.jfact.JFactFactory"),

  /** A program of its own, with no factory: see {@link Konclude}. */
  KONCLUDE("");

  /** By name, so that a JVM loads only the reasoner that it measures. */
  private final String factory;

  Contender(String factory) {
    this.factory = factory;
  }

  OWLReasonerFactory factory() throws ReflectiveOperationException {
    return Class.forName(factory)
        .asSubclass(OWLReasonerFactory.class)
        .getConstructor()
        .newInstance();
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
