package org.glaux.datatype;

import org.jspecify.annotations.Nullable;

/** A string, with or without a language tag, or an xsd:anyURI. */
final class TextValue extends DataValue {
  private final Stratum stratum;
  private final String text;
  private final String language;

  TextValue(Stratum stratum, String text, String language) {
    this.stratum = stratum;
    this.text = text;
    this.language = language;
  }

  static TextValue plain(String text) {
    return new TextValue(Stratum.STRING, text, "");
  }

  /** In characters, as XML Schema counts. */
  int length() {
    return text.codePointCount(0, text.length());
  }

  @Override
  Stratum stratum() {
    return stratum;
  }

  @Override
  public String lexicalForm() {
    return text;
  }

  @Override
  public String datatypeIri() {
    if (stratum == Stratum.TAGGED_STRING) {
      return Iris.RDF + "langString";
    }
    return stratum == Stratum.STRING ? Iris.XSD + "string" : Iris.XSD + "anyURI";
  }

  @Override
  public String language() {
    return language;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof TextValue)) {
      return false;
    }
    TextValue that = (TextValue) other;
    return stratum == that.stratum && text.equals(that.text) && language.equals(that.language);
  }

  @Override
  public int hashCode() {
    return text.hashCode() + 0x9E3779B9 * language.hashCode() + stratum.ordinal();
  }
}
