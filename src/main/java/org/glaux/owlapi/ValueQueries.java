package org.glaux.owlapi;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.glaux.datatype.DataValue;
import org.glaux.engine.Engine;
import org.glaux.logic.Axiom;
import org.glaux.logic.Roles;
import org.glaux.logic.Terms;
import org.glaux.owlapi.translate.Dictionary;
import org.glaux.owlapi.translate.Translation;
import org.glaux.taxonomy.Taxonomy;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.reasoner.NodeSet;

/** Answers questions about the values that properties have for named individuals. */
final class ValueQueries {
  private static final int[] NOBODY = {};

  /** By individual and node of the hierarchy. The top node, which has everyone, is left empty. */
  final Lazy<LongObjectHashMap<int[]>> objectValues;

  /** By individual and node of the hierarchy; nothing is kept if empty. */
  final Lazy<LongObjectHashMap<Set<OWLLiteral>>> dataValues;

  private final Lazy<Map<OWLIndividual, List<OWLDataPropertyAssertionAxiom>>> assertions;
  private final Snapshot snapshot;
  private final Guard guard;

  ValueQueries(Snapshot snapshot, Guard guard) {
    this.snapshot = snapshot;
    this.guard = guard;
    objectValues = new Lazy<>(guard, this::findObjectValues);
    dataValues = new Lazy<>(guard, this::findDataValues);
    assertions = new Lazy<>(guard, this::indexAssertions);
  }

  NodeSet<OWLNamedIndividual> objects(
      OWLNamedIndividual subject, OWLObjectPropertyExpression property) {
    IndividualQueries individuals = snapshot.individuals();
    LongObjectHashMap<int[]> known = objectValues.peek();
    if (known != null && individuals.canGroupWithoutWork()) {
      Hierarchy<OWLObjectPropertyExpression> roles = snapshot.properties().objectHierarchy.get();
      int individual = snapshot.dictionary().find(snapshot.admitted(subject));
      int node = roles.find(snapshot.admitted(property));
      if (node == roles.taxonomy().top()) {
        return individuals.grouped(everyone());
      } else if (individual >= 0) {
        return individuals.grouped(known.getOrDefault(key(individual, node), NOBODY));
      }
    }
    return guard.call(() -> individuals.grouped(reasonAboutObjects(subject, property)));
  }

  Set<OWLLiteral> literals(OWLNamedIndividual subject, OWLDataProperty property) {
    snapshot.admitted(subject);
    snapshot.admitted(property);
    LongObjectHashMap<Set<OWLLiteral>> known = dataValues.peek();
    if (known != null && !snapshot.dictionary().isFresh(subject)) {
      int node = snapshot.properties().dataHierarchy.get().find(property);
      long key = key(snapshot.dictionary().find(subject), node);
      return new LinkedHashSet<>(known.getOrDefault(key, Set.of()));
    }
    return guard.call(
        () -> {
          int node = snapshot.properties().dataHierarchy.get().find(property);
          return node < 0 ? new LinkedHashSet<>() : reasonAboutLiterals(subject, node);
        });
  }

  private int[] reasonAboutObjects(
      OWLNamedIndividual subject, OWLObjectPropertyExpression property) {
    int individual = snapshot.dictionary().individual(snapshot.admitted(subject));
    int role = snapshot.dictionary().role(snapshot.admitted(property));
    Engine engine = snapshot.consistentEngine();
    if (role == Roles.TOP) {
      return everyone();
    } else if (snapshot.dictionary().isFresh(subject)) {
      Terms terms = snapshot.terms();
      return engine.instances(terms.some(Dictionary.inverse(role), terms.nominal(individual)));
    }
    return engine.roleValues(individual, role);
  }

  /**
   * Each entailed value, spelt as it was asserted of the subject or else canonically, and the
   * asserted literals whose values are unknown. The top property has every value, so it is given
   * those of the other properties.
   */
  private Set<OWLLiteral> reasonAboutLiterals(OWLNamedIndividual subject, int node) {
    Hierarchy<OWLDataProperty> roles = snapshot.properties().dataHierarchy.get();
    Taxonomy taxonomy = roles.taxonomy();
    Set<OWLLiteral> literals = new LinkedHashSet<>();
    Set<DataValue> spelt = new HashSet<>();
    for (OWLDataPropertyAssertionAxiom told : assertions.get().getOrDefault(subject, List.of())) {
      if (roles.isBelow(roles.find(told.getProperty().asOWLDataProperty()), node)) {
        literals.add(told.getObject());
        Translation.value(told.getObject()).ifPresent(spelt::add);
      }
    }
    int individual = snapshot.dictionary().individual(subject);
    for (int asked : node == taxonomy.top() ? taxonomy.children(node) : new int[] {node}) {
      for (DataValue value : snapshot.engine().dataValues(individual, taxonomy.members(asked)[0])) {
        if (value.hasLiteral() && spelt.add(value)) {
          literals.add(snapshot.translation().literal(value));
        }
      }
    }
    return literals;
  }

  private LongObjectHashMap<int[]> findObjectValues() {
    Hierarchy<OWLObjectPropertyExpression> roles = snapshot.properties().objectHierarchy.get();
    Taxonomy taxonomy = roles.taxonomy();
    return tabulate(
        "Finding object property values",
        roles,
        (individual, node) -> {
          if (node == taxonomy.top()) {
            return Optional.of(NOBODY);
          }
          int[] values = snapshot.engine().roleValues(individual, taxonomy.members(node)[0]);
          return values.length == 0 ? Optional.empty() : Optional.of(values);
        });
  }

  private LongObjectHashMap<Set<OWLLiteral>> findDataValues() {
    return tabulate(
        "Finding data property values",
        snapshot.properties().dataHierarchy.get(),
        (individual, node) -> {
          OWLNamedIndividual subject =
              Objects.requireNonNull(snapshot.dictionary().namedIndividual(individual));
          return Optional.of(reasonAboutLiterals(subject, node)).filter(found -> !found.isEmpty());
        });
  }

  /** Asks of each individual, passing over a property if one above it has no value. */
  private <V> LongObjectHashMap<V> tabulate(
      String task, Hierarchy<?> roles, BiFunction<Integer, Integer, Optional<V>> values) {
    int[] individuals = everyone();
    LongObjectHashMap<V> table = new LongObjectHashMap<>();
    return guard.task(
        task,
        progress -> {
          for (int i = 0; i < individuals.length; i++) {
            int individual = individuals[i];
            progress.report(i, individuals.length);
            roles.searchDown(
                node -> {
                  guard.interrupt().check();
                  Optional<V> found = values.apply(individual, node);
                  found.ifPresent(value -> table.put(key(individual, node), value));
                  return found.isPresent();
                });
          }
          return table;
        });
  }

  private Map<OWLIndividual, List<OWLDataPropertyAssertionAxiom>> indexAssertions() {
    Map<OWLIndividual, List<OWLDataPropertyAssertionAxiom>> index = new HashMap<>();
    for (Axiom statement : snapshot.translation().knowledgeBase().axioms()) {
      if (statement.form() == Axiom.Form.CLASS_ASSERTION && statement.source() >= 0) {
        OWLAxiom axiom = snapshot.sources().axiom(statement.source());
        if (axiom instanceof OWLDataPropertyAssertionAxiom) {
          OWLDataPropertyAssertionAxiom told = (OWLDataPropertyAssertionAxiom) axiom;
          index.computeIfAbsent(told.getSubject(), subject -> new ArrayList<>()).add(told);
        }
      }
    }
    return index;
  }

  private int[] everyone() {
    return snapshot.translation().knowledgeBase().individuals();
  }

  private static long key(int individual, int node) {
    return (long) node << Integer.SIZE | individual;
  }
}
