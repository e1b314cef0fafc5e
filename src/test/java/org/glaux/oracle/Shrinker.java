package org.glaux.oracle;

import static org.glaux.oracle.Vocabulary.OWL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLObjectCardinalityRestriction;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLObjectPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLQuantifiedObjectRestriction;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/** Makes a failing ontology as small as single steps can. No step leaves OWL 2 DL. */
public final class Shrinker {
  private Shrinker() {}

  /** A sample that still fails, and of which no axiom can be dropped or simplified. */
  public static Sample shrink(Sample start, Predicate<Sample> fails) {
    Sample sample = start;
    Sample before;
    do {
      before = sample;
      sample = replaceEach(sample, fails, axiom -> List.of(List.of()));
      sample = replaceEach(sample, fails, axiom -> map(simpler(axiom), List::of));
    } while (!sample.axioms().equals(before.axioms()));
    return sample;
  }

  private static Sample replaceEach(
      Sample start,
      Predicate<Sample> fails,
      Function<OWLAxiom, List<List<OWLAxiom>>> replacements) {
    Sample sample = start;
    for (int index = sample.axioms().size() - 1; index >= 0; index--) {
      for (List<OWLAxiom> replacement : replacements.apply(sample.axioms().get(index))) {
        List<OWLAxiom> axioms = new ArrayList<>(sample.axioms());
        axioms.remove(index);
        axioms.addAll(index, replacement);
        if (fails.test(sample.with(axioms))) {
          sample = sample.with(axioms);
          break;
        }
      }
    }
    return sample;
  }

  private static List<OWLAxiom> simpler(OWLAxiom axiom) {
    List<OWLAxiom> result = new ArrayList<>();
    if (axiom instanceof OWLSubClassOfAxiom) {
      OWLClassExpression sub = ((OWLSubClassOfAxiom) axiom).getSubClass();
      OWLClassExpression sup = ((OWLSubClassOfAxiom) axiom).getSuperClass();
      result.addAll(map(simpler(sub), other -> OWL.getOWLSubClassOfAxiom(other, sup)));
      result.addAll(map(simpler(sup), other -> OWL.getOWLSubClassOfAxiom(sub, other)));
    } else if (axiom instanceof OWLEquivalentClassesAxiom) {
      OWLEquivalentClassesAxiom equivalence = (OWLEquivalentClassesAxiom) axiom;
      result.addAll(new TreeSet<>(equivalence.asOWLSubClassOfAxioms()));
      result.addAll(
          map(
              simplerOperands(equivalence.getClassExpressionsAsList()),
              OWL::getOWLEquivalentClassesAxiom));
    } else if (axiom instanceof OWLDisjointUnionAxiom) {
      result.add(((OWLDisjointUnionAxiom) axiom).getOWLEquivalentClassesAxiom());
      result.add(((OWLDisjointUnionAxiom) axiom).getOWLDisjointClassesAxiom());
    } else if (axiom instanceof OWLClassAssertionAxiom) {
      OWLClassAssertionAxiom assertion = (OWLClassAssertionAxiom) axiom;
      result.addAll(
          map(
              simpler(assertion.getClassExpression()),
              type -> OWL.getOWLClassAssertionAxiom(type, assertion.getIndividual())));
    } else if (axiom instanceof OWLObjectPropertyDomainAxiom) {
      OWLObjectPropertyDomainAxiom domain = (OWLObjectPropertyDomainAxiom) axiom;
      result.addAll(
          map(
              simpler(domain.getDomain()),
              type -> OWL.getOWLObjectPropertyDomainAxiom(domain.getProperty(), type)));
    } else if (axiom instanceof OWLObjectPropertyRangeAxiom) {
      OWLObjectPropertyRangeAxiom range = (OWLObjectPropertyRangeAxiom) axiom;
      result.addAll(
          map(
              simpler(range.getRange()),
              type -> OWL.getOWLObjectPropertyRangeAxiom(range.getProperty(), type)));
    }
    return result;
  }

  /** Each has fewer constructors or a lower count than the expression. */
  private static List<OWLClassExpression> simpler(OWLClassExpression concept) {
    List<OWLClassExpression> result = new ArrayList<>();
    if (concept.isAnonymous()) {
      result.addAll(List.of(OWL.getOWLThing(), OWL.getOWLNothing()));
    }
    if (concept instanceof OWLNaryBooleanClassExpression) {
      List<OWLClassExpression> operands =
          ((OWLNaryBooleanClassExpression) concept).getOperandsAsList();
      result.addAll(operands);
      for (Set<OWLClassExpression> others : simplerOperands(operands)) {
        boolean isUnion = concept instanceof OWLObjectUnionOf;
        result.add(
            isUnion ? OWL.getOWLObjectUnionOf(others) : OWL.getOWLObjectIntersectionOf(others));
      }
    } else if (concept instanceof OWLObjectComplementOf) {
      OWLClassExpression operand = ((OWLObjectComplementOf) concept).getOperand();
      result.add(operand);
      result.addAll(map(simpler(operand), OWL::getOWLObjectComplementOf));
    } else if (concept instanceof OWLQuantifiedObjectRestriction) {
      OWLQuantifiedObjectRestriction restriction = (OWLQuantifiedObjectRestriction) concept;
      int count =
          concept instanceof OWLObjectCardinalityRestriction
              ? ((OWLObjectCardinalityRestriction) concept).getCardinality()
              : 0;
      result.add(restriction.getFiller());
      result.addAll(
          map(simpler(restriction.getFiller()), filler -> rebuild(restriction, count, filler)));
      if (count > 1) {
        result.add(rebuild(restriction, count - 1, restriction.getFiller()));
      }
    }
    return result;
  }

  private static OWLClassExpression rebuild(
      OWLQuantifiedObjectRestriction like, int count, OWLClassExpression filler) {
    OWLObjectPropertyExpression role = like.getProperty();
    switch (like.getClassExpressionType()) {
      case OBJECT_SOME_VALUES_FROM:
        return OWL.getOWLObjectSomeValuesFrom(role, filler);
      case OBJECT_ALL_VALUES_FROM:
        return OWL.getOWLObjectAllValuesFrom(role, filler);
      case OBJECT_MIN_CARDINALITY:
        return OWL.getOWLObjectMinCardinality(count, role, filler);
      case OBJECT_MAX_CARDINALITY:
        return OWL.getOWLObjectMaxCardinality(count, role, filler);
      default:
        return OWL.getOWLObjectExactCardinality(count, role, filler);
    }
  }

  /** The operands with one dropped or simplified, as long as two remain. */
  private static List<Set<OWLClassExpression>> simplerOperands(List<OWLClassExpression> operands) {
    List<Set<OWLClassExpression>> result = new ArrayList<>();
    for (OWLClassExpression operand : operands) {
      Set<OWLClassExpression> rest = new HashSet<>(operands);
      rest.remove(operand);
      result.add(rest);
      for (OWLClassExpression replacement : simpler(operand)) {
        Set<OWLClassExpression> replaced = new HashSet<>(rest);
        replaced.add(replacement);
        result.add(replaced);
      }
    }
    result.removeIf(set -> set.size() < 2);
    return result;
  }

  private static <A, B> List<B> map(List<A> items, Function<A, B> function) {
    return items.stream().map(function).collect(Collectors.toList());
  }
}
