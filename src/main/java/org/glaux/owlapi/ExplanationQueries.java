package org.glaux.owlapi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.glaux.api.Probability;
import org.glaux.explain.Disjunction;
import org.glaux.explain.Justifications;
import org.glaux.explain.Justifier;
import org.glaux.logic.Axiom;
import org.glaux.owlapi.explain.Chances;
import org.glaux.owlapi.translate.Question;
import org.glaux.owlapi.translate.Sources;
import org.glaux.typicality.Basis;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.semanticweb.owlapi.reasoner.TimeOutException;

/** Answers why, and how likely. None of it needs the ontology to be classified or consistent. */
public final class ExplanationQueries {
  private final Snapshot snapshot;
  private final Guard guard;
  private final Lazy<Justifier> justifier;
  private final Lazy<Chances> chances;

  ExplanationQueries(Snapshot snapshot, Guard guard) {
    this.snapshot = snapshot;
    this.guard = guard;
    justifier =
        new Lazy<>(
            guard, () -> new Justifier(snapshot.translation().knowledgeBase(), guard.interrupt()));
    chances = new Lazy<>(guard, () -> new Chances(snapshot.sources()));
  }

  /** The snapshot's index for justifications, to be used only under the guard. */
  public Justifier justifier() {
    return justifier.get();
  }

  Stream<Set<OWLAxiom>> justifications(OWLAxiom entailment) {
    Search search = guard.call(() -> new Search(entailment));
    return lazily(() -> search.next().map(this::axioms));
  }

  Probability probability(OWLAxiom entailment) {
    AtomicReference<Probability> soFar = new AtomicReference<>(new Probability(0, false));
    try {
      return guard.call(() -> weigh(entailment, soFar::set));
    } catch (TimeOutException | ReasonerInterruptedException e) {
      return soFar.get();
    }
  }

  /** Certain axioms are taken for granted, which leaves far fewer sets to enumerate. */
  private Probability weigh(OWLAxiom entailment, Consumer<Probability> lowerBounds) {
    Chances known = chances.get();
    Search search =
        new Search(entailment, source -> known.of(source) > 0, source -> known.of(source) == 1);
    Disjunction any = new Disjunction(known::of, guard.interrupt());
    for (Optional<int[]> set = search.next(); set.isPresent(); set = search.next()) {
      any.add(set.get());
      lowerBounds.accept(new Probability(any.chance(), false));
    }
    return new Probability(any.chance(), true);
  }

  private Set<OWLAxiom> axioms(int[] sources) {
    Set<OWLAxiom> axioms = new LinkedHashSet<>();
    for (int source : sources) {
      axioms.add(snapshot.sources().axiom(source));
    }
    return Collections.unmodifiableSet(axioms);
  }

  /** It never splits, as a parallel stream would then search ahead. */
  private <T> Stream<T> lazily(Supplier<Optional<T>> next) {
    int characteristics = Spliterator.ORDERED | Spliterator.NONNULL;
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<T>(Long.MAX_VALUE, characteristics) {
          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            Optional<T> found = guard.call(next);
            found.ifPresent(action);
            return found.isPresent();
          }

          @Override
          public @Nullable Spliterator<T> trySplit() {
            return null;
          }
        },
        false);
  }

  /** The justifications of one entailment, as sources. Only under the guard. */
  private final class Search {
    private final OWLAxiom entailment;
    private final Question question;
    private final Justifications all;

    /** An axiom outside OWL 2 DL still follows from itself. */
    private final int[] stated;

    private int given;

    Search(OWLAxiom entailment) {
      this(entailment, source -> true, source -> false);
    }

    Search(OWLAxiom entailment, IntPredicate allowed, IntPredicate fixed) {
      this.entailment = entailment;
      question = snapshot.translation().question(List.of(snapshot.admitted(entailment)));
      List<List<Axiom>> refutations = new ArrayList<>();
      for (Axiom part : question.sufficient()) {
        refutations.addAll(snapshot.entailments().refutations().of(part));
      }
      Basis basis = snapshot.defaults().basis(entailment).orElse(null);
      all =
          basis == null
              ? justifier().of(refutations, List.of(), allowed, fixed)
              : basis.justifier().of(basis.refutations(), List.of(), allowed, fixed);
      Sources sources = snapshot.sources();
      stated =
          IntStream.range(0, question.isExact() ? 0 : sources.size())
              .filter(source -> sources.axiom(source).equalsIgnoreAnnotations(entailment))
              .filter(allowed)
              .toArray();
    }

    Optional<int[]> next() {
      if (given < stated.length) {
        return Optional.of(new int[] {stated[given++]});
      }
      int[] found = all.next();
      while (found != null && Arrays.stream(found).anyMatch(this::isStated)) {
        found = all.next();
      }
      if (found != null) {
        given++;
      } else if (given == 0 && !question.isExact()) {
        // This throws unless it can tell that the answer is no.
        snapshot.entailments().holds(List.of(entailment));
      }
      return Optional.ofNullable(found);
    }

    private boolean isStated(int source) {
      return Arrays.binarySearch(stated, source) >= 0;
    }
  }
}
