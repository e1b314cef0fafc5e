package org.glaux.evolve;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.glaux.asp.Subsets;
import org.glaux.datatype.ValueSet;
import org.glaux.portable.Portable;
import org.semanticweb.owlapi.model.OWLCardinalityRestriction;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataAllValuesFrom;
import org.semanticweb.owlapi.model.OWLDataComplementOf;
import org.semanticweb.owlapi.model.OWLDataExactCardinality;
import org.semanticweb.owlapi.model.OWLDataMaxCardinality;
import org.semanticweb.owlapi.model.OWLDataMinCardinality;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDataSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLHasValueRestriction;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectAllValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectExactCardinality;
import org.semanticweb.owlapi.model.OWLObjectHasSelf;
import org.semanticweb.owlapi.model.OWLObjectIntersectionOf;
import org.semanticweb.owlapi.model.OWLObjectMaxCardinality;
import org.semanticweb.owlapi.model.OWLObjectMinCardinality;
import org.semanticweb.owlapi.model.OWLObjectOneOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyRange;
import org.semanticweb.owlapi.model.OWLQuantifiedRestriction;

/** Reads class expressions closed-world, as clauses over the facts. */
final class ClassClauses {
  /** Bounds the recursion, and the growth of normal forms. */
  private static final int MAX_DEPTH = 16;

  private static final int MAX_CASES = 256;
  private static final int MAX_COUNT = 12;

  final List<String> variables = new ArrayList<>();

  private final Symbols symbols;

  ClassClauses(Symbols symbols) {
    this.symbols = symbols;
  }

  /** Thrown for what has no closed-world reading here; the message says what. */
  static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unreadable(String what) {
      super(what, null, false, false);
    }
  }

  /** The term of a new variable: x, y, z, then y2 and so on. */
  int variable() {
    int index = variables.size();
    variables.add(index < 3 ? "xyz".substring(index, index + 1) : "y" + (index - 1));
    return ~index;
  }

  int term(OWLObject name) {
    if (name instanceof OWLLiteral) {
      return symbols.of((OWLLiteral) name);
    } else if (name instanceof OWLEntity) {
      return symbols.of((OWLEntity) name);
    }
    throw new Unreadable("a blank node");
  }

  Conjunction link(OWLPropertyExpression property, int subject, int object) {
    boolean isInverse = property.isAnonymous();
    OWLEntity named =
        isInverse
            ? ((OWLObjectPropertyExpression) property).getNamedProperty()
            : (OWLEntity) property;
    if (named.isBuiltIn()) {
      throw new Unreadable("a top or bottom property");
    }
    return Conjunction.of(
        new Atom(
            Relation.LINK,
            isInverse ? object : subject,
            isInverse ? subject : object,
            term(named)));
  }

  Conjunction compare(int one, Comparison.Operator operator, int other) {
    return Conjunction.of(new Comparison(Formula.of(one), operator, Formula.of(other), symbols));
  }

  /** Clauses that all hold exactly when the term lies in the class or data range. */
  List<Clause> member(int term, OWLPropertyRange type) {
    return clauses(
        term, type instanceof OWLClassExpression ? ((OWLClassExpression) type).getNNF() : type, 0);
  }

  List<Clause> nonMember(int term, OWLPropertyRange type) {
    return complementClauses(term, type, 0);
  }

  private List<Clause> complementClauses(int term, OWLPropertyRange type, int depth) {
    return type instanceof OWLClassExpression
        ? clauses(term, ((OWLClassExpression) type).getComplementNNF(), depth)
        : List.of(Clause.unless(inRange(term, (OWLDataRange) type)));
  }

  private List<Clause> clauses(int term, OWLPropertyRange type, int depth) {
    if (depth > MAX_DEPTH) {
      throw new Unreadable("an expression nested more than " + MAX_DEPTH + " deep");
    } else if (type instanceof OWLObjectIntersectionOf) {
      return ((OWLObjectIntersectionOf) type)
          .getOperandsAsList().stream()
              .flatMap(part -> clauses(term, part, depth + 1).stream())
              .collect(toList());
    } else if (type instanceof OWLObjectUnionOf) {
      List<Clause> all = List.of(Clause.FALSE);
      for (OWLClassExpression part : ((OWLObjectUnionOf) type).getOperandsAsList()) {
        all = either(all, clauses(term, part, depth + 1));
      }
      return all;
    } else if (type instanceof OWLObjectComplementOf) {
      return cases(term, ((OWLObjectComplementOf) type).getOperand(), depth + 1).stream()
          .map(Clause::unless)
          .collect(toList());
    } else if (type instanceof OWLObjectAllValuesFrom || type instanceof OWLDataAllValuesFrom) {
      OWLQuantifiedRestriction<?> only = (OWLQuantifiedRestriction<?>) type;
      int next = variable();
      return either(
          List.of(Clause.unless(link(only.getProperty(), term, next))),
          clauses(next, Portable.filler(only), depth + 1));
    } else if (type instanceof OWLObjectMaxCardinality || type instanceof OWLDataMaxCardinality) {
      return atMost(term, (OWLCardinalityRestriction<?>) type, depth);
    } else if (type instanceof OWLObjectExactCardinality) {
      return clauses(term, ((OWLObjectExactCardinality) type).asIntersectionOfMinMax(), depth + 1);
    } else if (type instanceof OWLDataExactCardinality) {
      return clauses(term, ((OWLDataExactCardinality) type).asIntersectionOfMinMax(), depth + 1);
    }
    return List.of(Clause.anyOf(cases(term, type, depth)));
  }

  private List<Clause> atMost(int term, OWLCardinalityRestriction<?> bound, int depth) {
    int[] others = successors(bound.getCardinality() + 1L);
    List<Clause> all = List.of(Clause.unless(distinctLinks(bound.getProperty(), term, others)));
    for (int other : others) {
      all = either(all, complementClauses(other, Portable.filler(bound), depth + 1));
    }
    return all;
  }

  /** Conjunctions of which one can be matched exactly when the term lies in the type. */
  List<Conjunction> cases(int term, OWLPropertyRange type, int depth) {
    if (depth > MAX_DEPTH) {
      throw new Unreadable("an expression nested more than " + MAX_DEPTH + " deep");
    } else if (type instanceof OWLDataRange) {
      return List.of(inRange(term, (OWLDataRange) type));
    } else if (type instanceof OWLClass) {
      OWLClass named = (OWLClass) type;
      Conjunction member = Conjunction.of(new Atom(Relation.TYPE, term, symbols.of(named)));
      return named.isOWLNothing()
          ? List.of()
          : List.of(named.isOWLThing() ? Conjunction.TRUE : member);
    } else if (type instanceof OWLNaryBooleanClassExpression) {
      boolean isUnion = type instanceof OWLObjectUnionOf;
      List<Conjunction> all = isUnion ? List.of() : List.of(Conjunction.TRUE);
      for (OWLClassExpression part : ((OWLNaryBooleanClassExpression) type).getOperandsAsList()) {
        List<Conjunction> more = cases(term, part, depth + 1);
        all = isUnion ? Subsets.join(all, more) : product(all, more, Conjunction::and);
      }
      return all;
    } else if (type instanceof OWLObjectOneOf) {
      return ((OWLObjectOneOf) type)
          .getIndividuals().stream()
              .map(each -> compare(term, Comparison.Operator.EQUAL, term(each)))
              .collect(toList());
    } else if (type instanceof OWLObjectHasSelf) {
      return List.of(link(((OWLObjectHasSelf) type).getProperty(), term, term));
    } else if (type instanceof OWLHasValueRestriction) {
      OWLHasValueRestriction<?> value = (OWLHasValueRestriction<?>) type;
      return List.of(link(value.getProperty(), term, term(value.getFiller())));
    } else if (type instanceof OWLObjectSomeValuesFrom || type instanceof OWLDataSomeValuesFrom) {
      return atLeast(term, 1, (OWLQuantifiedRestriction<?>) type, depth);
    } else if (type instanceof OWLObjectMinCardinality || type instanceof OWLDataMinCardinality) {
      OWLCardinalityRestriction<?> bound = (OWLCardinalityRestriction<?>) type;
      return atLeast(term, bound.getCardinality(), bound, depth);
    }
    throw new Unreadable(
        "'not', 'only', 'max' or 'exactly' inside a 'some' or 'min' that must hold");
  }

  private List<Conjunction> atLeast(
      int term, int count, OWLQuantifiedRestriction<?> bound, int depth) {
    int[] others = successors(count);
    List<Conjunction> all = List.of(distinctLinks(bound.getProperty(), term, others));
    for (int other : others) {
      all = product(all, cases(other, Portable.filler(bound), depth + 1), Conjunction::and);
    }
    return all;
  }

  private int[] successors(long count) {
    if (count > MAX_COUNT) {
      throw new Unreadable("a count of more than " + MAX_COUNT + " links");
    }
    return IntStream.range(0, (int) count).map(i -> variable()).toArray();
  }

  /** More than two are taken in the order of their numbers, which matches each set only once. */
  private Conjunction distinctLinks(OWLPropertyExpression property, int subject, int[] objects) {
    Conjunction all = Conjunction.TRUE;
    for (int i = 0; i < objects.length; i++) {
      all = all.and(link(property, subject, objects[i]));
      if (i > 0 && objects.length == 2) {
        all = all.and(compare(objects[0], Comparison.Operator.UNEQUAL, objects[1]));
      } else if (i > 0) {
        all =
            all.and(
                Conjunction.of(
                    Condition.test(
                        pair -> pair[0] < pair[1], new int[0], objects[i - 1], objects[i])));
      }
    }
    return all;
  }

  private Conjunction inRange(int term, OWLDataRange range) {
    if (range.isTopDatatype()) {
      return Conjunction.TRUE;
    }
    boolean isComplement = range instanceof OWLDataComplementOf;
    ValueSet inner =
        DataRanges.valuesOf(isComplement ? ((OWLDataComplementOf) range).getDataRange() : range);
    if (inner == null) {
      throw new Unreadable(
          "a data range other than a datatype, its restriction or a list of values");
    }
    ValueSet set = isComplement ? inner.complement() : inner;
    return Conjunction.of(
        Condition.test(
            value -> DataRanges.isIn(value[0], set, symbols),
            DataRanges.samples(set, symbols),
            term));
  }

  static List<Clause> either(List<Clause> first, List<Clause> second) {
    return product(first, second, Clause::or);
  }

  static <T> List<T> product(List<T> first, List<T> second, BiFunction<T, T, T> combine) {
    if ((long) first.size() * second.size() > MAX_CASES) {
      throw new Unreadable("an expression with more than " + MAX_CASES + " cases");
    }
    return first.stream()
        .flatMap(one -> second.stream().map(other -> combine.apply(one, other)))
        .collect(toList());
  }
}
