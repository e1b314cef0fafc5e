package org.glaux.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;

/** The names of one random ontology. */
final class Vocabulary {
  static final String NAMESPACE = "http://example.org/";
  static final OWLDataFactory OWL = OWLManager.getOWLDataFactory();

  final List<OWLClass> classes;
  final List<OWLNamedIndividual> individuals;
  final List<OWLDataProperty> dataRoles;

  /** Never above a chain, and so fit for counting. */
  final List<OWLObjectProperty> simpleRoles;

  /** Each may be above chains of the simple roles and of those before it. */
  final List<OWLObjectProperty> complexRoles;

  /** None, or one that is inverse or equivalent to the last complex role. */
  final List<OWLObjectProperty> twins;

  /** None, or one that has a definition. */
  final List<OWLDatatype> datatypes;

  final List<OWLObjectProperty> roles = new ArrayList<>();

  Vocabulary(Profile profile, Dice dice) {
    classes = names("ABCDEFGHI", profile.classes, OWL::getOWLClass);
    individuals = names("abcdefgh", profile.individuals, OWL::getOWLNamedIndividual);
    dataRoles =
        names("pq", profile.has(Feature.DATA) ? 1 + dice.below(2) : 0, OWL::getOWLDataProperty);
    int simple = dice.percent(25) ? 1 : profile.simpleRoles;
    simpleRoles = names("rsv", simple, OWL::getOWLObjectProperty);
    int complex = profile.has(Feature.CHAINS) ? dice.below(4) : 0;
    complexRoles = names("tuw", complex, OWL::getOWLObjectProperty);
    roles.addAll(simpleRoles);
    roles.addAll(complexRoles);
    twins = names("z", complex > 0 && dice.percent(30) ? 1 : 0, OWL::getOWLObjectProperty);
    roles.addAll(twins);
    datatypes = names("T", !dataRoles.isEmpty() && dice.percent(25) ? 1 : 0, OWL::getOWLDatatype);
  }

  static IRI iri(String name) {
    return IRI.create(NAMESPACE, name);
  }

  List<OWLEntity> entities() {
    List<OWLEntity> all = new ArrayList<>(classes);
    all.addAll(roles);
    all.addAll(dataRoles);
    all.addAll(datatypes);
    all.addAll(individuals);
    return all;
  }

  private static <T> List<T> names(String letters, int count, Function<IRI, T> make) {
    return IntStream.range(0, count)
        .mapToObj(i -> make.apply(iri(letters.substring(i, i + 1))))
        .collect(Collectors.toList());
  }
}
