package org.glaux.oracle;

import static org.glaux.oracle.Vocabulary.OWL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.vocab.OWLFacet;

/** Random literals and data ranges, around one family of values so that they overlap. */
final class RandomData {
  private static final List<OWLFacet> LENGTHS =
      List.of(OWLFacet.LENGTH, OWLFacet.MIN_LENGTH, OWLFacet.MAX_LENGTH);
  private static final List<String> PATTERNS = List.of("a|b", "a*", "[ab]b?", "(ab)+", "[abc]");

  /** The first datatype is that of the literals. */
  private enum Family {
    INTEGER("0 1 2 3", "integer decimal nonNegativeInteger positiveInteger byte"),
    DECIMAL("0.5 1.0 1.5 2.0", "decimal integer"),
    FLOAT("1.0 1.0000001 1.0000002 2.0", "float"),
    STRING("a b ab aa", "string NCName"),
    BOOLEAN("true false", "boolean"),
    INSTANT(
        "2000-01-01T00:00:00Z 2000-01-03T00:00:00Z 2000-01-05T12:00:00Z", "dateTime dateTimeStamp");

    private final List<String> lexicalForms;
    private final List<String> datatypes;

    Family(String lexicalForms, String datatypes) {
      this.lexicalForms = List.of(lexicalForms.split(" "));
      this.datatypes = List.of(datatypes.split(" "));
    }
  }

  private final Dice dice;
  private final Family usual;
  private final List<OWLDatatype> defined = new ArrayList<>();

  RandomData(Dice dice) {
    this.dice = dice;
    usual = dice.percent(40) ? Family.INTEGER : dice.pick(List.of(Family.values()));
  }

  /** The literals that most assertions use. */
  List<OWLLiteral> usualLiterals() {
    return literals(usual);
  }

  /** Later ranges may use the datatype. */
  OWLAxiom define(OWLDatatype datatype) {
    OWLAxiom definition = OWL.getOWLDatatypeDefinitionAxiom(datatype, range(1));
    defined.add(datatype);
    return definition;
  }

  OWLLiteral literal() {
    return dice.pick(literals(family()));
  }

  OWLDataRange range(int depth) {
    Family family = family();
    return dice.<OWLDataRange>menu()
        .add(3, () -> datatype(dice.pick(family.datatypes)))
        .addIf(family != Family.BOOLEAN, 6, () -> restriction(family))
        .add(
            3,
            () ->
                OWL.getOWLDataOneOf(new HashSet<>(dice.some(1 + dice.below(3), literals(family)))))
        .add(1, OWL::getTopDatatype)
        .addIf(!defined.isEmpty(), 6, () -> dice.pick(defined))
        .addIf(depth > 0, 2, () -> OWL.getOWLDataComplementOf(range(depth - 1)))
        .addIf(depth > 0, 3, () -> junction(range(depth - 1), range(depth - 1)))
        .choose();
  }

  private OWLDataRange junction(OWLDataRange left, OWLDataRange right) {
    if (left.equals(right)) {
      return left;
    }
    return dice.percent(50)
        ? OWL.getOWLDataUnionOf(left, right)
        : OWL.getOWLDataIntersectionOf(left, right);
  }

  private OWLDataRange restriction(Family family) {
    List<OWLFacetRestriction> facets = new ArrayList<>();
    if (family != Family.STRING) {
      List<OWLLiteral> values = literals(family);
      int low = dice.below(values.size());
      int high = low + dice.below(values.size() - low);
      OWLFacet from = dice.percent(50) ? OWLFacet.MIN_INCLUSIVE : OWLFacet.MIN_EXCLUSIVE;
      OWLFacet to = dice.percent(50) ? OWLFacet.MAX_INCLUSIVE : OWLFacet.MAX_EXCLUSIVE;
      // Both peers misread the empty range from x up to x, so a case file covers that instead.
      boolean isPoint = low == high;
      facets.add(
          OWL.getOWLFacetRestriction(isPoint ? OWLFacet.MIN_INCLUSIVE : from, values.get(low)));
      facets.add(
          OWL.getOWLFacetRestriction(isPoint ? OWLFacet.MAX_INCLUSIVE : to, values.get(high)));
    } else {
      facets.add(OWL.getOWLFacetRestriction(dice.pick(LENGTHS), dice.below(3)));
      facets.add(
          OWL.getOWLFacetRestriction(OWLFacet.PATTERN, OWL.getOWLLiteral(dice.pick(PATTERNS))));
    }
    return OWL.getOWLDatatypeRestriction(
        datatype(family.datatypes.get(0)), new HashSet<>(dice.some(1 + dice.below(2), facets)));
  }

  private Family family() {
    return dice.percent(93) ? usual : dice.pick(List.of(Family.values()));
  }

  private static List<OWLLiteral> literals(Family family) {
    return family.lexicalForms.stream()
        .map(text -> OWL.getOWLLiteral(text, datatype(family.datatypes.get(0))))
        .collect(Collectors.toList());
  }

  private static OWLDatatype datatype(String name) {
    return OWL.getOWLDatatype(IRI.create("http://www.w3.org/2001/XMLSchema#", name));
  }
}
