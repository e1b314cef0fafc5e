package org.glaux.owlapi.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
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
import org.glaux.logic.Terms;
import org.glaux.owlapi.text.DefaultMarks;
import org.glaux.owlapi.text.Names;
import org.glaux.owlapi.translate.Sources;
import org.glaux.owlapi.translate.Translation;
import org.glaux.tableau.Element;
import org.glaux.typicality.Basis;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLIndividualAxiom;
import org.semanticweb.owlapi.model.SWRLRule;
import org.semanticweb.owlapi.model.SWRLVariable;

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
    List<Counterexample> all = new ArrayList<>();
    List<List<Axiom>> plain = new ArrayList<>();
    for (Axiom claim : claims) {
      all.addAll(counterexamples.of(claim));
      plain.addAll(refutations.of(claim));
    }
    Draft draft = draft(entailment, justification);
    for (Counterexample each : all) {
      draft.add(justifier.trace(each, justification), all.size() == 1 ? null : each.claim());
    }
    Weakening weakening = justifier.weakening(plain, justification);
    return finish(
        entailment,
        justification,
        draft,
        (source, weaker) ->
            !DefaultMarks.isDefault(sources.axiom(source))
                && weakening.replace(source, translation.premise(weaker, source)));
  }

  /** For what follows only by default. No axiom is trimmed, as that could change the ranks. */
  public Explanation explainByDefault(
      OWLAxiom entailment, List<Axiom> claims, Basis basis, int[] justification) {
    Terms terms = basis.knowledgeBase().terms();
    Draft draft = draft(entailment, justification);
    for (List<Axiom> refutation : basis.refutations()) {
      Counterexample each =
          counterexamples.adopt(
              refutation, claims, part -> translation.classExpression(terms, part).isPresent());
      draft.add(basis.justifier().trace(each, justification), null);
    }
    return finish(entailment, justification, draft, (source, weaker) -> false);
  }

  private Draft draft(OWLAxiom entailment, int[] justification) {
    Set<OWLAnonymousIndividual> taken = new HashSet<>(entailment.getAnonymousIndividuals());
    for (int source : justification) {
      taken.addAll(sources.axiom(source).getAnonymousIndividuals());
    }
    return new Draft(new Wording(translation, factory, taken));
  }

  private Explanation finish(
      OWLAxiom entailment, int[] justification, Draft draft, BiPredicate<Integer, OWLAxiom> swaps) {
    ProofStep proof = conclude(entailment, List.copyOf(draft.lastSteps), draft.assumes);
    List<AxiomUse> uses = new ArrayList<>();
    for (int source : inReadingOrder(justification, proof)) {
      OWLAxiom axiom = sources.axiom(source);
      NeededPart needed = new NeededPart(axiom, factory, weaker -> swaps.test(source, weaker));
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
  private final class Draft {
    final Wording wording;
    final GraphWriter graph;
    final Set<ProofStep> lastSteps = new LinkedHashSet<>();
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
              .add(bound(trace, instance));
        }
      }
    }

    private Map<String, OWLIndividual> bound(Trace trace, Lemma.Instance instance) {
      Map<String, OWLIndividual> bound = new HashMap<>();
      for (int i = 0; i < instance.elements().size(); i++) {
        Element element = instance.elements().get(i);
        if (element != null && trace.isObject(element)) {
          bound.put(
              variable(sources.axiom(instance.source()), i), wording.individual(trace, element));
        }
      }
      return bound;
    }
  }

  /** The variables of a rule are numbered as they first occur in its sorted body. */
  private static String variable(OWLAxiom axiom, int index) {
    if (!(axiom instanceof SWRLRule)) {
      return index < 3 ? "xyz".substring(index, index + 1) : "z" + (index - 1);
    }
    return new TreeSet<>(((SWRLRule) axiom).getBody())
        .stream()
            .flatMap(atom -> atom.getAllArguments().stream())
            .filter(SWRLVariable.class::isInstance)
            .map(argument -> ((SWRLVariable) argument).getIRI())
            .distinct()
            .skip(index)
            .map(Names::localName)
            .findFirst()
            .orElseThrow();
  }
}
