package org.glaux.evolve;

import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;
import org.semanticweb.owlapi.model.parameters.Imports;

/** Tells the axioms that repair and evolution treat specially, mostly by their annotations. */
public final class Marks {
  public static final String PROTECTED = "urn:glaux:protected";
  public static final String CONSTRAINT = "urn:glaux:constraint";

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

  /** Whether an axiom holds in every ontology because it only speaks of a top entity. */
  public static boolean isTrivial(OWLAxiom axiom) {
    if (axiom instanceof OWLSubClassOfAxiom) {
      return ((OWLSubClassOfAxiom) axiom).getSuperClass().isOWLThing();
    } else if (axiom instanceof OWLClassAssertionAxiom) {
      return ((OWLClassAssertionAxiom) axiom).getClassExpression().isOWLThing();
    } else if (axiom instanceof OWLSubPropertyAxiom) {
      OWLPropertyExpression parent = ((OWLSubPropertyAxiom<?>) axiom).getSuperProperty();
      return parent.isOWLTopObjectProperty() || parent.isOWLTopDataProperty();
    }
    return false;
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
