package org.glaux.evolve;

import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.parameters.Imports;

/** Reads the annotations that tell repair and evolution how to treat an axiom. */
public final class Marks {
  /** The {@link #trust} of an axiom without a probability. */
  public static final int CERTAIN = 1_000_000;

  private static final String PROTECTED = "urn:glaux:protected";
  private static final String CONSTRAINT = "urn:glaux:constraint";

  private Marks() {}

  public static boolean isProtected(OWLAxiom axiom) {
    return has(axiom, PROTECTED);
  }

  public static boolean isConstraint(OWLAxiom axiom) {
    return has(axiom, CONSTRAINT);
  }

  /** Whether the ontology or an import has an axiom marked as a constraint. */
  public static boolean hasConstraints(OWLOntology root) {
    OWLAnnotationProperty mark =
        root.getOWLOntologyManager()
            .getOWLDataFactory()
            .getOWLAnnotationProperty(IRI.create(CONSTRAINT));
    return root.getReferencingAxioms(mark, Imports.INCLUDED).stream().anyMatch(Marks::isConstraint);
  }

  public static boolean isDefault(OWLAxiom axiom) {
    return has(axiom, "urn:glaux:typically");
  }

  /** How far the axiom is trusted: its probability in millionths. */
  public static int trust(OWLAxiom axiom) {
    return CERTAIN;
  }

  private static boolean has(OWLAxiom axiom, String mark) {
    if (!axiom.isAnnotated()) {
      return false;
    }
    for (OWLAnnotation annotation : axiom.getAnnotations()) {
      if (annotation.getProperty().getIRI().toString().equals(mark)
          && annotation.getValue() instanceof OWLLiteral) {
        String value = ((OWLLiteral) annotation.getValue()).getLiteral().strip();
        if (value.equalsIgnoreCase("true") || value.equals("1")) {
          return true;
        }
      }
    }
    return false;
  }
}
