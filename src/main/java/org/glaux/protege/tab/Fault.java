package org.glaux.protege.tab;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.glaux.api.AxiomWarning;
import org.glaux.api.RootCause;
import org.glaux.api.Violation;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLObject;

/** One line of the list of faults, with what the reasoner said about it. */
final class Fault {
  final @Nullable RootCause root;
  final @Nullable Violation violation;
  final @Nullable AxiomWarning warning;

  private Fault(
      @Nullable RootCause root, @Nullable Violation violation, @Nullable AxiomWarning warning) {
    this.root = root;
    this.violation = violation;
    this.warning = warning;
  }

  static Fault of(RootCause root) {
    return new Fault(root, null, null);
  }

  static Fault of(Violation violation) {
    return new Fault(null, violation, null);
  }

  static Fault of(AxiomWarning warning) {
    return new Fault(null, null, warning);
  }

  boolean isInconsistency() {
    return root != null && root.entity().isOWLClass() && root.entity().isTopEntity();
  }

  String subject(Function<OWLObject, String> renderer) {
    if (root != null) {
      return isInconsistency() ? "The ontology" : renderer.apply(root.entity());
    } else if (violation != null) {
      String place =
          violation.bindings().values().stream().map(renderer).collect(Collectors.joining(", "));
      return violation.constraint() + (place.isEmpty() ? "" : ": " + place);
    }
    return renderer.apply(Objects.requireNonNull(warning).axiom());
  }

  String kind() {
    if (root != null) {
      return isInconsistency() ? "inconsistent" : "unsatisfiable";
    }
    return warning != null ? warning.treatment().label() : "violated";
  }

  String followers() {
    return root == null || isInconsistency() ? "" : String.valueOf(root.dependents().size());
  }
}
