package org.glaux.oracle;

/** What a random ontology may use beyond conjunctions, existentials and sub-properties. */
enum Feature {
  /** Universals, negations and at-most-one on the right, and unions on the left. */
  HORN,
  /** Unions, complements and universals anywhere. */
  BOOLEANS,
  INVERSES,
  FUNCTIONALITY,
  COUNTING,
  NOMINALS,
  /** Transitivity and regular chains. */
  CHAINS,
  /** Self; reflexive, irreflexive, asymmetric and disjoint properties; the top and bottom ones. */
  ROLE_TRAITS,
  DATA,
  KEYS,
  /** Same, different and anonymous individuals, and negative assertions. */
  EQUALITY
}
