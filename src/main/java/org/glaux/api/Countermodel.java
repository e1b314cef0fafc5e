package org.glaux.api;

import java.util.List;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLIndividual;

/** A finite minimal model. What it does not list is false in it. */
public final class Countermodel {
  private final List<Element> elements;

  public Countermodel(List<Element> elements) {
    this.elements = List.copyOf(elements);
  }

  /** The whole domain, the named elements first. */
  public List<Element> elements() {
    return elements;
  }

  /** One element, and all that holds of it. */
  public static final class Element {
    private final OWLIndividual individual;
    private final List<OWLClass> types;
    private final List<OWLClassExpression> atypicalities;
    private final List<OWLAxiom> links;

    public Element(
        OWLIndividual individual,
        List<OWLClass> types,
        List<OWLClassExpression> atypicalities,
        List<OWLAxiom> links) {
      this.individual = individual;
      this.types = List.copyOf(types);
      this.atypicalities = List.copyOf(atypicalities);
      this.links = List.copyOf(links);
    }

    /** Its name, or an anonymous individual. */
    public OWLIndividual individual() {
      return individual;
    }

    /** Its classes, apart from {@code owl:Thing} and those of typical members. */
    public List<OWLClass> types() {
      return types;
    }

    /** The classes that have a member more normal than this element. */
    public List<OWLClassExpression> atypicalities() {
      return atypicalities;
    }

    /** The property assertions with this element as their subject. */
    public List<OWLAxiom> links() {
      return links;
    }
  }
}
