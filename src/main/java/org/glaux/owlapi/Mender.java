package org.glaux.owlapi;

import java.util.ArrayList;
import java.util.function.BiFunction;
import org.glaux.api.ChangeException;
import org.glaux.api.ChangeOptions;
import org.glaux.api.ConstraintError;
import org.glaux.evolve.ConstraintParser;
import org.semanticweb.owlapi.model.EntityType;
import org.glaux.evolve.Evolution;
import org.glaux.evolve.FactBase;
import org.glaux.owlapi.text.InputException;
import java.util.List;
import org.glaux.owlapi.text.Names;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;
import org.glaux.asp.Program;
import org.glaux.logic.Progress;
import org.glaux.asp.ProposeAndTest;
import org.glaux.api.Solutions;
import org.glaux.asp.Solver;
import org.glaux.api.SolverException;
import org.glaux.asp.SolverFailure;
import org.glaux.api.Violations;
import org.glaux.evolve.Vocabulary;

/** Hands the calls that take {@link ChangeOptions} to their services, under the guard. */
final class Mender {
  private final OWLOntology root;
  private final ChangeTracker changes;
  private final Guard guard;

  /** Only under the guard. Facts and names are read once for each revision of the ontology. */
  private @Nullable FactBase facts;

  private long factsRevision;
  private volatile @Nullable Wording wording;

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

  private <T> T search(String name, ChangeOptions options, BiFunction<ProposeAndTest, Progress, T> work) {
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

  private Wording wording() {
    Wording known = wording;
    if (known == null || known.revision != changes.revision()) {
      known = new Wording(root, changes.revision());
      wording = known;
    }
    return known;
  }

  /** Names as an {@code AXIOM} has them. An editor's thread may ask during a search. */
  private static final class Wording implements Vocabulary {
    final long revision;
    private final Names names;

    Wording(OWLOntology root, long revision) {
      this.revision = revision;
      names = new Names(root);
    }

    @Override
    public synchronized List<OWLEntity> lookUp(String name, EntityType<?>... kinds) {
      return names.lookup(name, kinds);
    }

    @Override
    public synchronized OWLEntity resolve(String name, EntityType<?>... kinds) {
      try {
        return names.resolve(name, kinds);
      } catch (InputException e) {
        throw new ChangeException(String.valueOf(e.getMessage()));
      }
    }

    @Override
    public synchronized String show(OWLObject object) {
      return names.render(object);
    }
  }
}
