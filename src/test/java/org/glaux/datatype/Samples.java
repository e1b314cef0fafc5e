package org.glaux.datatype;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Short ways to write values and sets in tests. */
final class Samples {
  private Samples() {}

  static String iri(String name) {
    if (!name.contains(":")) {
      return Iris.XSD + name;
    }
    return name.replace("rdf:", Iris.RDF).replace("rdfs:", Iris.RDFS).replace("owl:", Iris.OWL);
  }

  /** From "4^integer", "chat@fr^" for a tagged string, or a plain string with no "^" at its end. */
  static DataValue value(String literal) {
    int mark = literal.lastIndexOf('^');
    if (mark < 0 || !literal.substring(mark + 1).matches("[\\w:]*")) {
      return value(literal, "string", "");
    } else if (mark == literal.length() - 1) {
      int at = literal.lastIndexOf('@');
      return value(literal.substring(0, at), "rdf:PlainLiteral", literal.substring(at + 1, mark));
    }
    return value(literal.substring(0, mark), literal.substring(mark + 1), "");
  }

  static DataValue value(String lexical, String datatype, String language) {
    try {
      return Datatypes.parse(lexical, iri(datatype), language);
    } catch (DatatypeException illFormed) {
      throw new IllegalArgumentException(illFormed.getMessage(), illFormed);
    }
  }

  static List<DataValue> values(String literals) {
    return Arrays.stream(literals.split(" *; *")).map(Samples::value).collect(Collectors.toList());
  }

  /** From a datatype and its facets, as in "byte; minInclusive 4^integer". */
  static ValueSet set(String description) {
    String[] parts = description.split(" *; *");
    ValueSet set = Datatypes.valueSpace(iri(parts[0]));
    for (int i = 1; i < parts.length; i++) {
      String[] facet = parts[i].split(" ", 2);
      set = set.intersect(facet(parts[0], facet[0], value(facet[1])));
    }
    return set;
  }

  static ValueSet facet(String datatype, String facet, DataValue value) {
    try {
      return Datatypes.facet(iri(datatype), iri(facet), value);
    } catch (DatatypeException refused) {
      throw new IllegalArgumentException(refused.getMessage(), refused);
    }
  }
}
