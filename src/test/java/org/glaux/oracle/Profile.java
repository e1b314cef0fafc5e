package org.glaux.oracle;

import static org.glaux.oracle.Feature.BOOLEANS;
import static org.glaux.oracle.Feature.CHAINS;
import static org.glaux.oracle.Feature.EQUALITY;
import static org.glaux.oracle.Feature.FUNCTIONALITY;
import static org.glaux.oracle.Feature.INVERSES;
import static org.glaux.oracle.Feature.KEYS;
import static org.glaux.oracle.Feature.ROLE_TRAITS;

import java.util.Set;

/** The kinds of random ontology. Each has few names, so that its axioms meet often. */
public enum Profile {
  EL(9, 2, 3, 12, 4, CHAINS),
  HORN(8, 2, 3, 11, 4, Feature.HORN, INVERSES, FUNCTIONALITY, CHAINS),
  ALC(9, 2, 2, 8, 2, BOOLEANS),
  COUNTING(8, 2, 3, 7, 3, BOOLEANS, INVERSES, FUNCTIONALITY, Feature.COUNTING),
  NOMINALS(5, 2, 3, 6, 2, BOOLEANS, INVERSES, FUNCTIONALITY, Feature.COUNTING, Feature.NOMINALS),
  ROLES(7, 3, 3, 6, 4, BOOLEANS, INVERSES, CHAINS, ROLE_TRAITS),
  DATA(8, 1, 4, 6, 4, BOOLEANS, Feature.COUNTING, Feature.DATA, KEYS, EQUALITY),
  ABOX(7, 2, 7, 4, 12, BOOLEANS, INVERSES, FUNCTIONALITY, Feature.COUNTING, CHAINS, KEYS, EQUALITY),
  EVERYTHING(8, 2, 4, 7, 5, Feature.values()),
  /** Counts up to 6: minima of 4 or more are met by arithmetic. */
  LARGE_COUNTS(6, 2, 3, 5, 3, BOOLEANS, INVERSES, Feature.COUNTING, Feature.NOMINALS),
  /** With DL-safe rules. JFact ignores them, so it cannot settle a dispute that needs one. */
  RULES(6, 2, 4, 4, 8, BOOLEANS, INVERSES, FUNCTIONALITY, EQUALITY);

  final int classes;
  final int simpleRoles;
  final int individuals;
  final int classAxioms;
  final int assertions;
  private final Set<Feature> features;

  Profile(
      int classes,
      int simpleRoles,
      int individuals,
      int classAxioms,
      int assertions,
      Feature... features) {
    this.classes = classes;
    this.simpleRoles = simpleRoles;
    this.individuals = individuals;
    this.classAxioms = classAxioms;
    this.assertions = assertions;
    this.features = Set.of(features);
  }

  boolean has(Feature feature) {
    return features.contains(feature);
  }
}
