package org.glaux.datatype;

/** The namespaces of the datatypes and facets. */
final class Iris {
  static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
  static final String OWL = "http://www.w3.org/2002/07/owl#";

  private Iris() {}

  /** The IRI as messages show it. */
  static String abbreviate(String iri) {
    String shortened =
        iri.replace(XSD, "xsd:").replace(RDF, "rdf:").replace(RDFS, "rdfs:").replace(OWL, "owl:");
    return shortened.equals(iri) ? "<" + iri + ">" : shortened;
  }
}
