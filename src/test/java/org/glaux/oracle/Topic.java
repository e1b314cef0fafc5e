package org.glaux.oracle;

import static org.glaux.oracle.Vocabulary.OWL;

import java.util.HashSet;
import java.util.Set;
import org.glaux.datatype.DataValue;
import org.glaux.datatype.DatatypeException;
import org.glaux.datatype.Datatypes;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/** What reasoners are compared on. Each answer is put as the axioms that it claims. */
enum Topic {
  CONSISTENCY,
  CLASSES,
  TYPES,
  SAME_INDIVIDUALS,
  OBJECT_VALUES,
  DATA_VALUES,
  OBJECT_PROPERTIES,
  DATA_PROPERTIES,
  QUERIES,
  ENTAILMENTS,
  /** Which superclasses and types are the direct ones. */
  DIRECTNESS;

  static final OWLAxiom INCONSISTENT =
      OWL.getOWLSubClassOfAxiom(OWL.getOWLThing(), OWL.getOWLNothing());

  /**
   * The reasoner's claims. A peer is asked for each data value, as it lists only the told ones, and
   * what is direct is worked out from its full answers.
   */
  Set<OWLAxiom> ask(OWLReasoner reasoner, Sample sample, boolean isPeer) {
    if (!reasoner.isConsistent()) {
      return Set.of(INCONSISTENT);
    }
    Set<OWLAxiom> claims = new HashSet<>();
    Vocabulary names = sample.names;
    switch (this) {
      case CLASSES:
        names.classes.forEach(named -> place(reasoner, named, claims));
        break;
      case OBJECT_PROPERTIES:
        names.roles.forEach(role -> placeObjectRole(reasoner, role, claims));
        break;
      case DATA_PROPERTIES:
        names.dataRoles.forEach(role -> placeDataRole(reasoner, role, claims));
        break;
      case QUERIES:
        for (OWLClassExpression query : sample.queries()) {
          place(reasoner, query, claims);
          for (OWLNamedIndividual member : reasoner.getInstances(query, false).getFlattened()) {
            claims.add(OWL.getOWLClassAssertionAxiom(query, member));
          }
        }
        break;
      case ENTAILMENTS:
        sample.questions().stream().filter(reasoner::isEntailed).forEach(claims::add);
        break;
      case DIRECTNESS:
        names.classes.forEach(named -> parents(reasoner, named, isPeer, claims));
        names.individuals.forEach(named -> directTypes(reasoner, named, isPeer, claims));
        break;
      default:
        names.individuals.forEach(
            individual -> describe(reasoner, individual, sample, isPeer, claims));
    }
    return claims;
  }

  private void describe(
      OWLReasoner reasoner,
      OWLNamedIndividual subject,
      Sample sample,
      boolean isPeer,
      Set<OWLAxiom> claims) {
    if (this == TYPES) {
      for (OWLClass type : reasoner.getTypes(subject, false).getFlattened()) {
        claims.add(OWL.getOWLClassAssertionAxiom(type, subject));
      }
    } else if (this == SAME_INDIVIDUALS) {
      for (OWLNamedIndividual same :
          reasoner.getSameIndividuals(subject).getEntitiesMinus(subject)) {
        // HermiT lets a helper individual of its own slip out.
        if (!isPeer || sample.names.individuals.contains(same)) {
          claims.add(OWL.getOWLSameIndividualAxiom(subject, same));
        }
      }
    } else if (this == OBJECT_VALUES) {
      for (OWLObjectProperty role : sample.names.roles) {
        for (OWLNamedIndividual value :
            reasoner.getObjectPropertyValues(subject, role).getFlattened()) {
          claims.add(OWL.getOWLObjectPropertyAssertionAxiom(role, subject, value));
        }
      }
    } else if (this == DATA_VALUES) {
      for (OWLDataProperty role : sample.names.dataRoles) {
        Set<OWLLiteral> listed = isPeer ? Set.of() : reasoner.getDataPropertyValues(subject, role);
        for (OWLLiteral literal : sample.literals) {
          OWLAxiom claim = OWL.getOWLDataPropertyAssertionAxiom(role, subject, literal);
          if (isPeer
              ? reasoner.isEntailed(claim)
              : listed.stream().map(Topic::value).anyMatch(value(literal)::equals)) {
            claims.add(claim);
          }
        }
      }
    }
  }

  private static void parents(
      OWLReasoner reasoner, OWLClass named, boolean isPeer, Set<OWLAxiom> claims) {
    Set<OWLClass> above = reasoner.getSuperClasses(named, !isPeer).getFlattened();
    for (OWLClass parent : isPeer ? lowest(reasoner, above) : above) {
      claims.add(OWL.getOWLSubClassOfAxiom(named, parent));
    }
  }

  private static void directTypes(
      OWLReasoner reasoner, OWLNamedIndividual named, boolean isPeer, Set<OWLAxiom> claims) {
    Set<OWLClass> types = reasoner.getTypes(named, !isPeer).getFlattened();
    for (OWLClass type : isPeer ? lowest(reasoner, types) : types) {
      claims.add(OWL.getOWLClassAssertionAxiom(type, named));
    }
  }

  private static Set<OWLClass> lowest(OWLReasoner reasoner, Set<OWLClass> classes) {
    Set<OWLClass> lowest = new HashSet<>(classes);
    classes.forEach(
        named -> lowest.removeAll(reasoner.getSuperClasses(named, false).getFlattened()));
    return lowest;
  }

  private static void place(
      OWLReasoner reasoner, OWLClassExpression concept, Set<OWLAxiom> claims) {
    Set<OWLClass> equal = reasoner.getEquivalentClasses(concept).getEntities();
    for (OWLClass above : union(equal, reasoner.getSuperClasses(concept, false).getFlattened())) {
      claims.add(OWL.getOWLSubClassOfAxiom(concept, above));
    }
    for (OWLClass below : union(equal, reasoner.getSubClasses(concept, false).getFlattened())) {
      claims.add(OWL.getOWLSubClassOfAxiom(below, concept));
    }
  }

  private static void placeObjectRole(
      OWLReasoner reasoner, OWLObjectProperty role, Set<OWLAxiom> claims) {
    Set<OWLObjectPropertyExpression> equal =
        reasoner.getEquivalentObjectProperties(role).getEntities();
    for (OWLObjectPropertyExpression above :
        union(equal, reasoner.getSuperObjectProperties(role, false).getFlattened())) {
      // Reasoners differ on whether to list the inverses of the top and bottom properties.
      if (!above.isAnonymous() || !above.getNamedProperty().isBuiltIn()) {
        claims.add(OWL.getOWLSubObjectPropertyOfAxiom(role, above));
      }
    }
    if (equal.contains(OWL.getOWLTopObjectProperty())) {
      claims.add(OWL.getOWLSubObjectPropertyOfAxiom(OWL.getOWLTopObjectProperty(), role));
    }
  }

  private static void placeDataRole(
      OWLReasoner reasoner, OWLDataProperty role, Set<OWLAxiom> claims) {
    Set<OWLDataProperty> equal = reasoner.getEquivalentDataProperties(role).getEntities();
    for (OWLDataProperty above :
        union(equal, reasoner.getSuperDataProperties(role, false).getFlattened())) {
      claims.add(OWL.getOWLSubDataPropertyOfAxiom(role, above));
    }
  }

  private static <T> Set<T> union(Set<T> first, Set<T> second) {
    Set<T> both = new HashSet<>(first);
    both.addAll(second);
    return both;
  }

  private static DataValue value(OWLLiteral literal) {
    try {
      return Datatypes.parse(
          literal.getLiteral(), literal.getDatatype().getIRI().toString(), literal.getLang());
    } catch (DatatypeException illFormed) {
      throw new IllegalStateException(illFormed);
    }
  }
}
