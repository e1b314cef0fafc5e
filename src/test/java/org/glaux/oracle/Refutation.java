package org.glaux.oracle;

import static org.glaux.oracle.Vocabulary.OWL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDifferentIndividualsAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLSameIndividualAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiomShortCut;
import org.semanticweb.owlapi.model.OWLSubObjectPropertyOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLSymmetricObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLTransitiveObjectPropertyAxiom;

/** Turns a claim into a test of consistency, which is what the peers get right most often. */
public final class Refutation {
  private static final OWLClass MARK = OWL.getOWLClass(Vocabulary.iri("Mark"));
  private static final OWLObjectProperty SEES = OWL.getOWLObjectProperty(Vocabulary.iri("sees"));

  private Refutation() {}

  /**
   * The sample with the claim denied: inconsistent just if the claim follows. Not for all forms.
   */
  public static Optional<Sample> of(Sample sample, OWLAxiom claim) {
    List<OWLAxiom> denial = deny(claim, sample.names.individuals.get(0));
    List<OWLAxiom> axioms = new ArrayList<>(sample.axioms());
    axioms.addAll(denial);
    return denial.isEmpty() ? Optional.empty() : Optional.of(sample.with(axioms));
  }

  private static List<OWLAxiom> deny(OWLAxiom claim, OWLIndividual observer) {
    if (claim instanceof OWLClassAssertionAxiom) {
      OWLClassAssertionAxiom type = (OWLClassAssertionAxiom) claim;
      return List.of(
          OWL.getOWLClassAssertionAxiom(not(type.getClassExpression()), type.getIndividual()));
    } else if (claim instanceof OWLObjectPropertyAssertionAxiom) {
      OWLObjectPropertyAssertionAxiom link = (OWLObjectPropertyAssertionAxiom) claim;
      return List.of(
          OWL.getOWLClassAssertionAxiom(unmarked(link.getProperty()), link.getSubject()),
          OWL.getOWLClassAssertionAxiom(MARK, link.getObject()));
    } else if (claim instanceof OWLSameIndividualAxiom) {
      return List.of(
          OWL.getOWLDifferentIndividualsAxiom(((OWLSameIndividualAxiom) claim).getIndividuals()));
    } else if (claim instanceof OWLDifferentIndividualsAxiom) {
      return List.of(
          OWL.getOWLSameIndividualAxiom(((OWLDifferentIndividualsAxiom) claim).getIndividuals()));
    }
    // The counterexample is a successor, not a new name, because keys apply to every name.
    return counterexample(claim)
        .map(concept -> OWL.getOWLObjectSomeValuesFrom(SEES, concept))
        .map(concept -> List.<OWLAxiom>of(OWL.getOWLClassAssertionAxiom(concept, observer)))
        .orElse(List.of());
  }

  private static Optional<OWLClassExpression> counterexample(OWLAxiom claim) {
    if (claim instanceof OWLSubClassOfAxiomShortCut) {
      return counterexample(((OWLSubClassOfAxiomShortCut) claim).asOWLSubClassOfAxiom());
    } else if (claim instanceof OWLSubClassOfAxiom) {
      OWLSubClassOfAxiom inclusion = (OWLSubClassOfAxiom) claim;
      return Optional.of(
          OWL.getOWLObjectIntersectionOf(inclusion.getSubClass(), not(inclusion.getSuperClass())));
    } else if (claim instanceof OWLSubObjectPropertyOfAxiom) {
      OWLSubObjectPropertyOfAxiom inclusion = (OWLSubObjectPropertyOfAxiom) claim;
      return Optional.of(
          escapes(List.of(inclusion.getSubProperty()), inclusion.getSuperProperty()));
    } else if (claim instanceof OWLSubPropertyChainOfAxiom) {
      OWLSubPropertyChainOfAxiom chain = (OWLSubPropertyChainOfAxiom) claim;
      return Optional.of(escapes(chain.getPropertyChain(), chain.getSuperProperty()));
    } else if (claim instanceof OWLTransitiveObjectPropertyAxiom) {
      OWLObjectPropertyExpression role = ((OWLTransitiveObjectPropertyAxiom) claim).getProperty();
      return Optional.of(escapes(List.of(role, role), role));
    } else if (claim instanceof OWLSymmetricObjectPropertyAxiom) {
      OWLObjectPropertyExpression role = ((OWLSymmetricObjectPropertyAxiom) claim).getProperty();
      return Optional.of(escapes(List.of(role.getInverseProperty()), role));
    }
    return Optional.empty();
  }

  /** Something that reaches a mark by the path, but none by the role. */
  private static OWLClassExpression escapes(
      List<OWLObjectPropertyExpression> path, OWLObjectPropertyExpression role) {
    OWLClassExpression reaches = MARK;
    for (int i = path.size() - 1; i >= 0; i--) {
      reaches = OWL.getOWLObjectSomeValuesFrom(path.get(i), reaches);
    }
    return OWL.getOWLObjectIntersectionOf(reaches, unmarked(role));
  }

  private static OWLClassExpression unmarked(OWLObjectPropertyExpression role) {
    return OWL.getOWLObjectAllValuesFrom(role, not(MARK));
  }

  private static OWLClassExpression not(OWLClassExpression concept) {
    return OWL.getOWLObjectComplementOf(concept);
  }
}
