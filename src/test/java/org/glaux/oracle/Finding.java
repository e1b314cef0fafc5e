package org.glaux.oracle;

/** Something other than agreement on one sample. */
final class Finding {
  /** Who is at fault. */
  enum Verdict {
    /** HermiT crashed or was cut off, so some topics went unchecked. */
    HERMIT_GAVE_UP,
    /** Asked again by a test of consistency, HermiT agrees with the subject. */
    HERMIT_RETRACTED,
    /** On the shrunk ontology, JFact agrees with the subject. */
    HERMIT_OVERRULED,
    /** HermiT differs, and JFact crashed or was cut off. */
    UNDECIDED,
    /** Both peers differ from the subject. */
    WRONG,
    /** The subject crashed or was cut off. */
    BROKE;

    boolean isFailure() {
      return this == UNDECIDED || this == WRONG || this == BROKE;
    }
  }

  final Verdict verdict;

  /** The shrunk ontology, with comments that the runner of cases reads; empty if none was made. */
  final String document;

  Finding(Verdict verdict, String document) {
    this.verdict = verdict;
    this.document = document;
  }

  @Override
  public String toString() {
    return verdict + "\n" + document;
  }
}
