package org.glaux.oracle;

import static org.glaux.oracle.Vocabulary.OWL;

import java.util.HashSet;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;

/** Random class and property expressions within a profile. */
final class RandomConcepts {
  /** Where an expression stands in an inclusion. Only the Horn profile cares. */
  enum Side {
    LEFT,
    RIGHT,
    BOTH
  }

  private final Profile profile;
  private final Vocabulary names;
  private final RandomData data;
  private final Dice dice;

  RandomConcepts(Profile profile, Vocabulary names, RandomData data, Dice dice) {
    this.profile = profile;
    this.names = names;
    this.data = data;
    this.dice = dice;
  }

  OWLClass atom() {
    return dice.pick(names.classes);
  }

  OWLNamedIndividual individual() {
    return dice.pick(names.individuals);
  }

  OWLDataProperty dataRole() {
    return dice.pick(names.dataRoles);
  }

  OWLObjectPropertyExpression role() {
    return eitherWay(dice.pick(names.roles));
  }

  OWLObjectPropertyExpression simpleRole() {
    return eitherWay(dice.pick(names.simpleRoles));
  }

  OWLObjectPropertyExpression eitherWay(OWLObjectProperty role) {
    return profile.has(Feature.INVERSES) && dice.percent(35) ? role.getInverseProperty() : role;
  }

  /** An expression that is not just a name, unless its operands happen to coincide. */
  OWLClassExpression complex(int depth, Side side) {
    boolean booleans = profile.has(Feature.BOOLEANS);
    boolean hornRight = profile.has(Feature.HORN) && side == Side.RIGHT;
    boolean hornLeft = profile.has(Feature.HORN) && side == Side.LEFT;
    boolean counting = profile.has(Feature.COUNTING);
    boolean nominals = profile.has(Feature.NOMINALS);
    int below = depth - 1;
    return dice.<OWLClassExpression>menu()
        .add(5, () -> junction(true, below, side))
        .add(8, () -> OWL.getOWLObjectSomeValuesFrom(quantifiedRole(), filler(below, side)))
        .addIf(booleans || hornLeft, 4, () -> junction(false, below, side))
        .addIf(
            booleans || hornRight,
            5,
            () -> OWL.getOWLObjectAllValuesFrom(quantifiedRole(), any(below, side)))
        .addIf(
            booleans || hornRight,
            booleans ? 3 : 1,
            () -> OWL.getOWLObjectComplementOf(any(below, Side.LEFT)))
        .addIf(
            hornRight && !counting,
            2,
            () -> OWL.getOWLObjectMaxCardinality(1, simpleRole(), filler(0, Side.LEFT)))
        .addIf(counting, profile == Profile.DATA ? 2 : 10, () -> count(below))
        .addIf(nominals, 4, this::oneOf)
        .addIf(nominals, 3, () -> OWL.getOWLObjectHasValue(role(), individual()))
        .addIf(profile.has(Feature.ROLE_TRAITS), 2, () -> OWL.getOWLObjectHasSelf(simpleRole()))
        .addIf(profile.has(Feature.DATA), profile == Profile.DATA ? 35 : 6, this::dataRestriction)
        .choose();
  }

  OWLClassExpression any(int depth, Side side) {
    if (depth > 0 && dice.percent(50)) {
      return complex(depth, side);
    } else if (profile.has(Feature.NOMINALS) && dice.percent(15)) {
      return oneOf();
    }
    return profile.has(Feature.BOOLEANS) && dice.percent(15)
        ? OWL.getOWLObjectComplementOf(atom())
        : atom();
  }

  OWLClassExpression oneOf() {
    return OWL.getOWLObjectOneOf(new HashSet<>(dice.some(1 + dice.below(2), names.individuals)));
  }

  private OWLClassExpression filler(int depth, Side side) {
    return dice.percent(18) ? OWL.getOWLThing() : any(depth, side);
  }

  private OWLObjectPropertyExpression quantifiedRole() {
    return profile.has(Feature.ROLE_TRAITS) && dice.percent(3)
        ? OWL.getOWLTopObjectProperty()
        : role();
  }

  private OWLClassExpression junction(boolean conjunction, int depth, Side side) {
    Set<OWLClassExpression> operands = new HashSet<>();
    for (int i = dice.percent(20) ? 3 : 2; i > 0; i--) {
      operands.add(any(depth, side));
    }
    if (operands.size() == 1) {
      return operands.iterator().next();
    }
    return conjunction
        ? OWL.getOWLObjectIntersectionOf(operands)
        : OWL.getOWLObjectUnionOf(operands);
  }

  OWLClassExpression count(int depth) {
    OWLObjectPropertyExpression role = simpleRole();
    OWLClassExpression filler = dice.percent(25) ? OWL.getOWLThing() : filler(depth, Side.BOTH);
    int more = profile == Profile.LARGE_COUNTS ? dice.below(4) : 0;
    return dice.<OWLClassExpression>menu()
        .add(4, () -> OWL.getOWLObjectMinCardinality(2 + more + dice.below(2), role, filler))
        .add(5, () -> OWL.getOWLObjectMaxCardinality(1 + more + dice.below(2), role, filler))
        .add(2, () -> OWL.getOWLObjectExactCardinality(more + dice.below(3), role, filler))
        .choose();
  }

  private OWLClassExpression dataRestriction() {
    OWLDataProperty role = dataRole();
    return dice.<OWLClassExpression>menu()
        .add(5, () -> OWL.getOWLDataSomeValuesFrom(role, data.range(1)))
        .add(3, () -> OWL.getOWLDataAllValuesFrom(role, data.range(1)))
        .add(2, () -> OWL.getOWLDataHasValue(role, data.literal()))
        .add(2, () -> OWL.getOWLDataMinCardinality(2 + dice.below(2), role, data.range(1)))
        .add(2, () -> OWL.getOWLDataMaxCardinality(1 + dice.below(2), role, data.range(1)))
        .add(1, () -> OWL.getOWLDataExactCardinality(1 + dice.below(2), role))
        .choose();
  }
}
