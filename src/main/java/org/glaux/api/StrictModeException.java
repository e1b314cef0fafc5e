package org.glaux.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.reasoner.OWLReasonerRuntimeException;

/** A strict reasoner refuses to answer, because some axioms are outside OWL 2 DL. */
public final class StrictModeException extends OWLReasonerRuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable List<AxiomWarning> warnings;

  /** Takes the offending axioms, of which there is at least one. */
  public StrictModeException(List<AxiomWarning> warnings) {
    super(describe(warnings));
    this.warnings = List.copyOf(warnings);
  }

  /** Every offending axiom. A deserialised exception has only its message. */
  public List<AxiomWarning> warnings() {
    return warnings == null ? List.of() : warnings;
  }

  private static String describe(List<AxiomWarning> warnings) {
    AxiomWarning first = warnings.get(0);
    String count =
        warnings.size() == 1
            ? "an axiom outside OWL 2 DL: "
            : warnings.size() + " axioms outside OWL 2 DL. The first is ";
    return "Strict mode refuses " + count + first.axiom() + ": " + first.reason();
  }
}
