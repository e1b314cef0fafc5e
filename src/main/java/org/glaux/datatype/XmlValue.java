package org.glaux.datatype;

import org.jspecify.annotations.Nullable;

/** An rdf:XMLLiteral, held in its canonical form. */
final class XmlValue extends DataValue {
  private final String canonical;

  XmlValue(String canonical) {
    this.canonical = canonical;
  }

  @Override
  Stratum stratum() {
    return Stratum.XML;
  }

  @Override
  public String lexicalForm() {
    return canonical;
  }

  @Override
  public String datatypeIri() {
    return Iris.RDF + "XMLLiteral";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof XmlValue && canonical.equals(((XmlValue) other).canonical);
  }

  @Override
  public int hashCode() {
    return ~canonical.hashCode();
  }
}
