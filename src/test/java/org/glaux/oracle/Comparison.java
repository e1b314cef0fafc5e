package org.glaux.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.glaux.oracle.Contestant.Answers;
import org.glaux.oracle.Finding.Verdict;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLObject;

/**
 * Holds reasoners against HermiT on one sample. JFact misses many entailments of larger inputs, so
 * it decides a dispute only once that has been shrunk.
 */
final class Comparison {
  private static final List<Topic> TOPICS = List.of(Topic.values());
  private static final int FRAMES_SHOWN = 8;

  /** Each step that still hangs takes the whole time limit, so few are taken. */
  private static final int STEPS_FOR_A_HANG = 3;

  private final Sample sample;
  private final Answers expected;

  /** The subjects that answered everything so far. The first stands in where HermiT gave up. */
  private final Map<Contestant, Answers> answered = new LinkedHashMap<>();

  Comparison(Sample sample) {
    this.sample = sample;
    expected = Contestant.HERMIT.answer(sample, TOPICS);
  }

  boolean isConsistent() {
    return expected.says(Topic.CONSISTENCY, Topic.INCONSISTENT, false);
  }

  /** Nothing if all answers agree. Stops at the first failure, or when HermiT is overruled. */
  List<Finding> check(Contestant subject) {
    Answers actual = subject.answer(sample, TOPICS);
    for (Topic topic : TOPICS) {
      if (actual.failures.containsKey(topic)) {
        return List.of(breakdown(subject, topic, actual.failures.get(topic)));
      }
    }
    answered.put(subject, actual);
    List<Finding> findings = new ArrayList<>();
    for (Topic topic : TOPICS) {
      if (expected.failures.containsKey(topic)) {
        findings.add(checkAgainstFirst(subject, actual));
        break;
      } else if (topic == Topic.DIRECTNESS && !findings.isEmpty()) {
        break;
      }
      for (OWLAxiom claim : disputed(topic, actual, expected)) {
        Finding finding = settle(subject, topic, claim, actual.says(topic, claim, true));
        findings.add(finding);
        if (finding.verdict != Verdict.HERMIT_RETRACTED) {
          return findings;
        }
      }
    }
    return findings;
  }

  private Finding checkAgainstFirst(Contestant subject, Answers actual) {
    Contestant first = answered.keySet().iterator().next();
    for (Topic topic : TOPICS) {
      SortedSet<OWLAxiom> claims = disputed(topic, actual, answered.get(first));
      if (!claims.isEmpty()) {
        OWLAxiom claim = claims.first();
        boolean claimed = actual.says(topic, claim, true);
        Predicate<Sample> stillDiffer =
            smaller ->
                subject.answer(smaller, upTo(topic)).says(topic, claim, claimed)
                    && first.answer(smaller, upTo(topic)).says(topic, claim, !claimed);
        List<String> comments =
            List.of(
                Verdict.SUBJECTS_DIFFER
                    + " on "
                    + topic
                    + ": "
                    + subject.name
                    + " and "
                    + first.name,
                (claimed ? subject : first).name + " claims " + Sample.render(claim));
        return new Finding(
            Verdict.SUBJECTS_DIFFER, Shrinker.shrink(sample, stillDiffer).toDocument(comments));
      }
    }
    return new Finding(Verdict.HERMIT_GAVE_UP, "");
  }

  private static SortedSet<OWLAxiom> disputed(Topic topic, Answers first, Answers second) {
    SortedSet<OWLAxiom> claims = new TreeSet<>(first.claims.get(topic));
    claims.addAll(second.claims.get(topic));
    claims.removeIf(claim -> first.says(topic, claim, true) && second.says(topic, claim, true));
    return claims;
  }

  private Finding settle(Contestant subject, Topic topic, OWLAxiom claim, boolean claimed) {
    if (opinion(Contestant.HERMIT, sample, topic, claim).equals(Optional.of(claimed))) {
      return new Finding(Verdict.HERMIT_RETRACTED, "");
    }
    Predicate<Sample> stillDisputed =
        smaller -> {
          Answers own = subject.answer(smaller, upTo(topic));
          return own.says(topic, claim, claimed)
              && (topic == Topic.CONSISTENCY || own.says(topic, Topic.INCONSISTENT, false))
              && Contestant.HERMIT.answer(smaller, upTo(topic)).says(topic, claim, !claimed)
              && !opinion(Contestant.HERMIT, smaller, topic, claim).equals(Optional.of(claimed));
        };
    Sample small = Shrinker.shrink(sample, stillDisputed);
    Verdict verdict =
        opinion(Contestant.JFACT, small, topic, claim)
            .map(entailed -> entailed == claimed ? Verdict.HERMIT_OVERRULED : Verdict.WRONG)
            .orElse(Verdict.UNDECIDED);
    boolean truth = claimed == (verdict == Verdict.HERMIT_OVERRULED);
    String answer = (truth ? "entails: " : "not-entails: ") + Sample.render(claim);
    if (topic == Topic.CONSISTENCY) {
      answer = truth ? "expect: inconsistent" : "expect: consistent";
    } else if (topic == Topic.DIRECTNESS) {
      answer = (truth ? "direct: " : "not direct: ") + Sample.render(claim);
    }
    return new Finding(
        verdict, small.toDocument(List.of(verdict + " on " + topic + ": " + subject.name, answer)));
  }

  /** Whether the peer upholds the claim, by refutation where that can be; empty if it gives up. */
  private static Optional<Boolean> opinion(
      Contestant peer, Sample sample, Topic topic, OWLAxiom claim) {
    boolean refutable = topic != Topic.DIRECTNESS && topic != Topic.CONSISTENCY;
    Optional<Sample> denied = refutable ? Refutation.of(sample, claim) : Optional.empty();
    Topic asked = denied.isPresent() ? Topic.CONSISTENCY : topic;
    OWLAxiom sought = denied.isPresent() ? Topic.INCONSISTENT : claim;
    return Optional.ofNullable(peer.answer(denied.orElse(sample), List.of(asked)).claims.get(asked))
        .map(claims -> claims.contains(sought));
  }

  private Finding breakdown(Contestant subject, Topic topic, Throwable cause) {
    AtomicInteger stepsLeft =
        new AtomicInteger(cause instanceof TimeoutException ? STEPS_FOR_A_HANG : Integer.MAX_VALUE);
    Predicate<Sample> stillBreaks =
        smaller ->
            stepsLeft.get() > 0
                && cause
                    .getClass()
                    .isInstance(subject.answer(smaller, upTo(topic)).failures.get(topic))
                && stepsLeft.getAndDecrement() > 0;
    Sample small = Shrinker.shrink(sample, stillBreaks);
    List<String> comments = new ArrayList<>();
    comments.add(Verdict.BROKE + " on " + topic + ": " + subject.name);
    comments.add(cause.toString().replaceAll("\\s+", " "));
    Arrays.stream(cause.getStackTrace())
        .limit(FRAMES_SHOWN)
        .forEach(frame -> comments.add("  at " + frame));
    if (topic == Topic.QUERIES || topic == Topic.ENTAILMENTS) {
      List<? extends OWLObject> asked =
          topic == Topic.QUERIES ? sample.queries() : sample.questions();
      asked.forEach(question -> comments.add("asked: " + Sample.render(question)));
    }
    return new Finding(Verdict.BROKE, small.toDocument(comments));
  }

  /** Earlier questions fill caches, so they are part of what brings a fault about. */
  private static List<Topic> upTo(Topic topic) {
    return TOPICS.subList(0, topic.ordinal() + 1);
  }
}
