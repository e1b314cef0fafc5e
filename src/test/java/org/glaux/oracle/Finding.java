package org.glaux.oracle;

/** Something other than agreement on one sample. */
final class Finding {
  /** Who is at fault. From UNDECIDED on, the comparison has failed. */
  enum Verdict {
    /** HermiT crashed or was cut off, so on some topics the subjects checked only each other. */
    HERMIT_GAVE_UP,
    /** Asked again by a test of consistency, HermiT agrees with the subject. */
    HERMIT_RETRACTED,
    /** On the shrunk ontology, JFact agrees with the subject. */
    HERMIT_OVERRULED,
    /** HermiT differs, and JFact crashed or was cut off. */
    UNDECIDED,
    /** Both peers differ from the subject. */
    WRONG,
    /** Where HermiT gave up, two subjects differ. */
    SUBJECTS_DIFFER,
    /** The subject crashed or was cut off. */
    BROKE;

    boolean isFailure() {
      return compareTo(UNDECIDED) >= 0;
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
