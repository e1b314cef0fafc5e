package org.glaux.owlapi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.glaux.api.ChangeOptions;
import org.glaux.api.ConstraintError;
import org.glaux.api.Solutions;
import org.glaux.api.SolverException;
import org.glaux.api.Violations;
import org.glaux.asp.Program;
import org.glaux.asp.ProposeAndTest;
import org.glaux.asp.Solver;
import org.glaux.asp.SolverFailure;
import org.glaux.evolve.ConstraintParser;
import org.glaux.evolve.Evolution;
import org.glaux.evolve.FactBase;
import org.glaux.logic.Progress;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;

/** Hands the calls that take {@link ChangeOptions} to their services, under the guard. */
final class Mender {
  private final OWLOntology root;
  private final ChangeTracker changes;
  private final Guard guard;

  // Facts and names are read once for each revision of the ontology; the facts under the guard.
  private @Nullable FactBase facts;
  private long factsRevision;
  private @Nullable Wording wording;
  private long wordingRevision;

  Mender(OWLOntology root, ChangeTracker changes, Guard guard) {
    this.root = root;
    this.changes = changes;
    this.guard = guard;
  }

  List<ConstraintError> constraintErrors(String text) {
    return ConstraintParser.errors(text, root, wording());
  }

  Violations violations(ChangeOptions options) {
    return guard.task("Checking constraints", progress -> evolution(options).check());
  }

  Solutions evolve(List<OWLAxiom> additions, List<OWLAxiom> removals, ChangeOptions options) {
    return search(
        "Evolving",
        options,
        (loop, progress) ->
            evolution(options)
                .change(additions, removals, null, options.fresh().orElse(0), loop, progress));
  }

  private <T> T search(
      String name, ChangeOptions options, BiFunction<ProposeAndTest, Progress, T> work) {
    List<Program<?>> last = new ArrayList<>();
    try {
      ProposeAndTest loop =
          new ProposeAndTest(
              solver(options),
              guard.interrupt(),
              program -> {
                last.clear();
                last.add(program);
              });
      T result = guard.task(name, progress -> work.apply(loop, progress));
      Program<?> shown = last.isEmpty() ? new Program<>() : last.get(0);
      options.programListener().ifPresent(listener -> listener.accept(shown.readableText()));
      return result;
    } catch (SolverFailure e) {
      throw new SolverException(e);
    }
  }

  private static Solver solver(ChangeOptions options) {
    switch (options.solver()) {
      case EMBEDDED:
        return Solver.embedded();
      case CLINGO:
        return Solver.clingo(options.clingo().orElse(null));
      default:
        return Solver.best(options.clingo().orElse(null));
    }
  }

  private Evolution evolution(ChangeOptions options) {
    long revision = changes.revision();
    FactBase base =
        FactBase.of(root, options, revision == factsRevision ? facts : null, guard.interrupt());
    facts = base;
    factsRevision = revision;
    return new Evolution(base, options, wording(), guard.interrupt());
  }

  private synchronized Wording wording() {
    if (wording == null || wordingRevision != changes.revision()) {
      wordingRevision = changes.revision();
      wording = new Wording(root);
    }
    return wording;
  }
}
