package org.glaux.typicality;

import static org.glaux.logic.Axiom.NO_SOURCE;

import java.util.Arrays;
import org.glaux.logic.Axiom;
import org.glaux.logic.Axiom.Form;
import org.glaux.logic.Kind;
import org.glaux.logic.Terms;

/** Makes and sorts the axioms that the encodings need. */
final class Axioms {
  private Axioms() {}

  static Axiom inclusion(int sub, int sup) {
    return inclusion(sub, sup, NO_SOURCE);
  }

  static Axiom inclusion(int sub, int sup, int source) {
    return new Axiom(Form.SUBCLASS, source, sub, sup);
  }

  static Axiom equivalence(int one, int other) {
    return new Axiom(Form.EQUIVALENT, NO_SOURCE, one, other);
  }

  static Axiom member(int individual, int concept) {
    return new Axiom(Form.CLASS_ASSERTION, NO_SOURCE, individual, concept);
  }

  static boolean isAssertion(Axiom axiom) {
    return axiom.form() == Form.CLASS_ASSERTION || axiom.form() == Form.ROLE_ASSERTION;
  }

  /** Whether the axiom only says that some individuals differ. */
  static boolean isDifference(Terms terms, Axiom axiom) {
    return axiom.form() == Form.DISJOINT
        && Arrays.stream(axiom.arguments()).allMatch(each -> terms.kind(each) == Kind.NOMINAL);
  }
}
