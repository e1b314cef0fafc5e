package org.glaux.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.glaux.owlapi.text.Names;
import org.semanticweb.owlapi.model.OWLEntity;

/** The conventions of text output: entities by name, in alphabetical order. */
final class Listing {
  static final Comparator<String> ALPHABETICAL =
      Comparator.comparing(
              (String name) -> name.substring(name.startsWith("'") ? 1 : 0),
              String.CASE_INSENSITIVE_ORDER)
          .thenComparing(Comparator.naturalOrder());

  private Listing() {}

  static List<String> names(Names names, Collection<? extends OWLEntity> entities) {
    return entities.stream().map(names::name).sorted(ALPHABETICAL).collect(Collectors.toList());
  }

  /** A heading with the count, and a name on each line below. */
  static void print(Session session, String heading, Collection<? extends OWLEntity> entities) {
    session.out().println(heading + " (" + entities.size() + ")");
    names(session.names(), entities).forEach(name -> session.out().println("  " + name));
  }
}
