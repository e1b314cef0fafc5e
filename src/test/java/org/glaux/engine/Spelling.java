package org.glaux.engine;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glaux.logic.Axiom;
import org.glaux.logic.Roles;
import org.glaux.logic.Terms;

/** Writes the axioms of a {@link LargeSample} in functional syntax, ready for a case file. */
final class Spelling {
  private Spelling() {}

  static String axioms(Terms terms, List<Axiom> axioms) {
    return axioms.stream().map(axiom -> axiom(terms, axiom)).collect(Collectors.joining("\n"));
  }

  static String role(int role) {
    String name = ":r" + Roles.named(role);
    return Roles.isInverse(role) ? call("ObjectInverseOf", name) : name;
  }

  static String concept(Terms terms, int concept) {
    switch (terms.kind(concept)) {
      case TOP:
        return "owl:Thing";
      case ATOM:
        return ":C" + concept;
      case NOMINAL:
        return call("ObjectOneOf", ":i" + terms.individual(concept));
      case SELF:
        return call("ObjectHasSelf", role(terms.role(concept)));
      case AND:
        return call("ObjectIntersectionOf", concepts(terms, terms.operands(concept)));
      case OR:
        return call("ObjectUnionOf", concepts(terms, terms.operands(concept)));
      case SOME:
        return call("ObjectSomeValuesFrom", restriction(terms, concept));
      case ALL:
        return call("ObjectAllValuesFrom", restriction(terms, concept));
      case AT_LEAST:
        return call("ObjectMinCardinality", terms.count(concept), restriction(terms, concept));
      case AT_MOST:
        return call("ObjectMaxCardinality", terms.count(concept), restriction(terms, concept));
      default:
        return call("ObjectComplementOf", concept(terms, Terms.not(concept)));
    }
  }

  private static String axiom(Terms terms, Axiom axiom) {
    int[] all = axiom.arguments();
    switch (axiom.form()) {
      case SUBCLASS:
        return call("SubClassOf", concepts(terms, all));
      case EQUIVALENT:
        return call("EquivalentClasses", concepts(terms, all));
      case DISJOINT:
        return call("DisjointClasses", concepts(terms, all));
      case DISJOINT_ROLES:
        return call("DisjointObjectProperties", each(all, Spelling::role));
      case SUBROLE:
        String sub =
            all.length == 2
                ? role(all[0])
                : call("ObjectPropertyChain", role(all[0]), role(all[1]));
        return call("SubObjectPropertyOf", sub, role(axiom.last()));
      case CLASS_ASSERTION:
        return call("ClassAssertion", concept(terms, all[1]), ":i" + all[0]);
      default:
        return call("ObjectPropertyAssertion", role(all[0]), ":i" + all[1], ":i" + all[2]);
    }
  }

  private static String restriction(Terms terms, int concept) {
    return role(terms.role(concept)) + " " + concept(terms, terms.filler(concept));
  }

  private static String concepts(Terms terms, int[] concepts) {
    return each(concepts, concept -> concept(terms, concept));
  }

  private static String each(int[] values, IntFunction<String> spell) {
    return IntStream.of(values).mapToObj(spell).collect(Collectors.joining(" "));
  }

  private static String call(String name, Object... arguments) {
    return name
        + "("
        + each(IntStream.range(0, arguments.length).toArray(), i -> "" + arguments[i])
        + ")";
  }
}
