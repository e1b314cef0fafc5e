package org.glaux.owlapi.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glaux.api.AxiomUse;
import org.glaux.api.Explanation;
import org.glaux.api.IndividualGraph;
import org.glaux.api.ProofStep;
import org.glaux.api.ProofStep.Kind;
import org.glaux.explain.Counterexamples;
import org.glaux.explain.Counterexamples.Counterexample;
import org.glaux.explain.Dags;
import org.glaux.explain.Justifier;
import org.glaux.explain.Lemma;
import org.glaux.explain.Trace;
import org.glaux.explain.Weakening;
import org.glaux.logic.Axiom;
import org.glaux.logic.Refutations;
import org.glaux.owlapi.translate.Sources;
import org.glaux.owlapi.translate.Translation;
import org.glaux.tableau.Element;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLIndividualAxiom;

/** Makes an explanation of a justification. It adds to the terms, so only under the guard. */
public final class Explainer {
  private final Translation translation;
  private final Sources sources;
  private final OWLDataFactory factory;
  private final Justifier justifier;
  private final Refutations refutations;
  private final Counterexamples counterexamples;

  public Explainer(
      Translation translation,
      OWLDataFactory factory,
      Justifier justifier,
      Refutations refutations) {
    this.translation = translation;
    this.sources = translation.sources();
    this.factory = factory;
    this.justifier = justifier;
    this.refutations = refutations;
    counterexamples = new Counterexamples(translation.knowledgeBase().terms(), refutations);
  }

  /** The explanation of an axiom by itself, which needs no reasoning. */
  public Explanation stated(OWLAxiom entailment, int source) {
    OWLAxiom axiom = sources.axiom(source);
    OWLAxiom plain = axiom.getAxiomWithoutAnnotations();
    return new Explanation(
        entailment,
        List.of(new AxiomUse(axiom, sources.ontologies(source), List.of(), plain, Set.of())),
        new ProofStep(Kind.AXIOM, axiom, null, List.of()),
        new IndividualGraph(List.of(), List.of()),
        List.of());
  }

  /** {@code claims} say together what {@code entailment} does. */
  public Explanation explain(OWLAxiom entailment, List<Axiom> claims, int[] justification) {
    Set<OWLAnonymousIndividual> taken = new HashSet<>(entailment.getAnonymousIndividuals());
    for (int source : justification) {
      taken.addAll(sources.axiom(source).getAnonymousIndividuals());
    }
    Draft draft = new Draft(new Wording(translation, factory, taken));
    List<Counterexample> all = new ArrayList<>();
    List<List<Axiom>> plain = new ArrayList<>();
    for (Axiom claim : claims) {
      all.addAll(counterexamples.of(claim));
      plain.addAll(refutations.of(claim));
    }
    for (Counterexample each : all) {
      Axiom claim = all.size() == 1 ? null : each.claim();
      draft.add(justifier.trace(each, justification), claim);
    }
    ProofStep proof = conclude(entailment, draft.lastSteps, draft.assumes);
    Weakening weakening = justifier.weakening(plain, justification);
    List<AxiomUse> uses = new ArrayList<>();
    for (int source : inReadingOrder(justification, proof)) {
      OWLAxiom axiom = sources.axiom(source);
      NeededPart needed =
          new NeededPart(
              axiom, factory, less -> weakening.replace(source, translation.premise(less, source)));
      List<Map<String, OWLIndividual>> bindings =
          axiom instanceof OWLIndividualAxiom
              ? List.of()
              : List.copyOf(draft.bindings.getOrDefault(source, Set.of(Map.of())));
      uses.add(
          new AxiomUse(
              axiom, sources.ontologies(source), bindings, needed.axiom(), needed.unneeded()));
    }
    IndividualGraph graph = draft.graph.graph();
    return new Explanation(entailment, uses, proof, graph, draft.wording.standIns());
  }

  private static ProofStep conclude(OWLAxiom goal, List<ProofStep> premises, boolean assumes) {
    ProofStep same = assumes ? null : ProofWriter.repeated(goal, premises);
    return same != null
        ? same
        : new ProofStep(assumes ? Kind.GOAL : Kind.INFERENCE, goal, null, premises);
  }

  private List<Integer> inReadingOrder(int[] justification, ProofStep proof) {
    Map<OWLAxiom, Integer> unplaced = new LinkedHashMap<>();
    for (int source : justification) {
      unplaced.put(sources.axiom(source), source);
    }
    List<Integer> order = new ArrayList<>();
    for (ProofStep step : Dags.inOrder(proof, ProofStep::premises)) {
      if (step.kind() == Kind.AXIOM && unplaced.containsKey(step.conclusion())) {
        order.add(unplaced.remove(step.conclusion()));
      }
    }
    order.addAll(unplaced.values());
    return order;
  }

  /** What the traces of one explanation have given so far. */
  private static final class Draft {
    final Wording wording;
    final GraphWriter graph;
    final List<ProofStep> lastSteps = new ArrayList<>();
    final Map<Integer, Set<Map<String, OWLIndividual>>> bindings = new HashMap<>();
    boolean assumes;

    Draft(Wording wording) {
      this.wording = wording;
      graph = new GraphWriter(wording);
    }

    void add(Trace trace, @Nullable Axiom claim) {
      ProofWriter proof = new ProofWriter(trace, wording);
      graph.add(trace, proof);
      OWLAxiom part = claim == null ? null : wording.claim(claim);
      if (part != null) {
        lastSteps.add(conclude(part, proof.lastSteps(), proof.assumesAnything()));
      } else {
        lastSteps.addAll(proof.lastSteps());
        assumes |= proof.assumesAnything();
      }
      for (Lemma lemma : proof.lemmas()) {
        for (Lemma.Instance instance : lemma.instances()) {
          bindings
              .computeIfAbsent(instance.source(), source -> new LinkedHashSet<>())
              .add(bound(trace, instance.elements()));
        }
      }
    }

    private Map<String, OWLIndividual> bound(Trace trace, List<Element> elements) {
      Map<String, OWLIndividual> bound = new HashMap<>();
      for (int i = 0; i < elements.size(); i++) {
        if (trace.isObject(elements.get(i))) {
          String variable = i < 3 ? "xyz".substring(i, i + 1) : "z" + (i - 1);
          bound.put(variable, wording.individual(trace, elements.get(i)));
        }
      }
      return bound;
    }
  }
}
