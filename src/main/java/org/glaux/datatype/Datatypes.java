package org.glaux.datatype;

/** The datatype map: value spaces, literals and facets, by IRI. */
public final class Datatypes {
  private Datatypes() {}

  public static boolean isKnown(String iri) {
    return iri.equals(Iris.XSD + "string") || iri.equals(Iris.XSD + "integer");
  }

  public static ValueSet valueSpace(String iri) {
    return ValueSet.of(Space.of(iri.endsWith("string") ? Stratum.STRING : Stratum.INTEGER));
  }

  public static DataValue parse(String lexical, String datatypeIri, String language)
      throws DatatypeException {
    DataValue value =
        datatypeIri.endsWith("string") ? TextValue.plain(lexical) : Numerals.integer(lexical);
    if (value == null || !isKnown(datatypeIri)) {
      throw new DatatypeException("not a value of " + Iris.abbreviate(datatypeIri));
    }
    return value;
  }

  public static ValueSet facet(String datatypeIri, String facetIri, DataValue value)
      throws DatatypeException {
    throw new DatatypeException("unknown facet " + Iris.abbreviate(facetIri));
  }
}
