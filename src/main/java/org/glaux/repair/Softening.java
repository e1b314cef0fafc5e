package org.glaux.repair;

import static java.util.stream.Collectors.toList;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.glaux.asp.Subsets;
import org.glaux.portable.Portable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLIndividualAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/**
 * Puts back as much of each removed axiom as brings no fault back: first its harmless parts, then
 * for each harmful part its strongest harmless weakenings, and a default if it has exceptions.
 */
final class Softening {
  /** How many weakenings of one part are tested. */
  private static final int MAX_TRIALS = 64;

  private final Theory theory;
  private final Demands demands;
  private final Set<OWLAxiom> removed;
  private final boolean mayUseDefaults;
  private final Parts parts;
  private final Weakenings weakenings;

  /** The strict axioms put back so far, for all removed ones. */
  private final List<OWLAxiom> restored = new ArrayList<>();

  private final List<OWLSubClassOfAxiom> defaults = new ArrayList<>();

  Softening(Theory theory, Demands demands, Set<OWLAxiom> removed, boolean mayUseDefaults) {
    this.theory = theory;
    this.demands = demands;
    this.removed = removed;
    this.mayUseDefaults = mayUseDefaults;
    parts = new Parts(theory.factory);
    weakenings = new Weakenings(theory.factory, theory.vary(removed, List.of())::parents);
  }

  /** The axioms to add in place of a removed one, with its annotations. */
  List<OWLAxiom> salvage(OWLAxiom axiom) {
    if (theory.meanings.isDefault(axiom)) {
      return List.of();
    }
    int start = restored.size();
    List<OWLAxiom> typical = new ArrayList<>();
    Deque<OWLAxiom> harmful = new ArrayDeque<>(List.of(axiom.getAxiomWithoutAnnotations()));
    while (!harmful.isEmpty()) {
      OWLAxiom whole = harmful.removeFirst();
      List<OWLAxiom> pieces = parts.of(whole);
      if (pieces.isEmpty()) {
        weaken(whole);
        asDefault(whole).ifPresent(typical::add);
      } else {
        List<OWLAxiom> dropped = Subsets.oneNeededOf(pieces, List.of(), this::harms);
        restored.addAll(parts.without(whole, pieces, dropped));
        harmful.addAll(dropped);
      }
    }
    return Subsets.join(restored.subList(start, restored.size()), typical).stream()
        .map(weaker -> Portable.annotated(weaker, axiom.getAnnotations()))
        .collect(toList());
  }

  /** Goes down from the axiom, breadth first, and stops on each path at the first that will do. */
  private void weaken(OWLAxiom axiom) {
    Deque<OWLAxiom> open = new ArrayDeque<>(weakenings.of(axiom));
    Set<OWLAxiom> seen = new HashSet<>();
    while (!open.isEmpty() && seen.size() < MAX_TRIALS) {
      OWLAxiom weaker = open.removeFirst();
      if (!seen.add(weaker) || with(List.of()).entails(weaker)) {
        continue;
      }
      if (harms(List.of(weaker))) {
        open.addAll(weakenings.of(weaker));
      } else {
        restored.add(weaker);
      }
    }
  }

  private Variant with(List<? extends OWLAxiom> more) {
    return theory.vary(removed, Subsets.<OWLAxiom>join(restored, more));
  }

  private boolean harms(List<OWLAxiom> more) {
    return !demands.areMetBy(with(more), true);
  }

  /**
   * C ⊑ D has exceptions if it can hold of C, and fails only for particular subclasses or members.
   * All the defaults made here must be able to hold together, or one would leave its class empty.
   */
  private Optional<OWLAxiom> asDefault(OWLAxiom axiom) {
    if (!mayUseDefaults || !(axiom instanceof OWLSubClassOfAxiom)) {
      return Optional.empty();
    }
    OWLSubClassOfAxiom inclusion = (OWLSubClassOfAxiom) axiom;
    Optional<OWLAxiom> marked = theory.meanings.asDefault(inclusion);
    if (marked.isEmpty() || inclusion.getSubClass().isOWLThing() || !hasExceptions(inclusion)) {
      return Optional.empty();
    }
    List<OWLSubClassOfAxiom> all = Subsets.join(defaults, List.of(inclusion));
    Variant schema =
        with(all)
            .without(
                theory.axioms().stream()
                    .filter(OWLIndividualAxiom.class::isInstance)
                    .collect(toList()));
    OWLClass nothing = theory.factory.getOWLNothing();
    if (all.stream()
        .anyMatch(
            each ->
                schema.entails(
                    theory.factory.getOWLSubClassOfAxiom(each.getSubClass(), nothing)))) {
      return Optional.empty();
    }
    defaults.add(inclusion);
    return marked;
  }

  private boolean hasExceptions(OWLSubClassOfAxiom inclusion) {
    Variant current = with(List.of());
    for (OWLAxiom fault : demands.faults(with(List.of(inclusion)), true)) {
      if (fault.equals(theory.inconsistency())
          || (fault instanceof OWLSubClassOfAxiom
              && current.entails(
                  theory.factory.getOWLSubClassOfAxiom(
                      ((OWLSubClassOfAxiom) fault).getSubClass(), inclusion.getSubClass())))) {
        return true;
      }
    }
    return false;
  }
}
