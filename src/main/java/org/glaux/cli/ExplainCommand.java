package org.glaux.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.glaux.api.Explanation;
import org.glaux.api.Explanations.End;
import org.glaux.api.LimitReachedException;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.semanticweb.owlapi.reasoner.TimeOutException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = "Say why an axiom follows, or why the ontology has its faults.",
    footer = "  glaux explain ontologies/pets.ofn 'kevin Type NatureLover' --all")
final class ExplainCommand extends OntologyCommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "AXIOM",
      description = "In Manchester or functional syntax. Without it: the root causes of 'check'.")
  private @Nullable String axiom;

  @Option(names = "--all", description = "Give every explanation.")
  private boolean all;

  @Option(names = "--limit", paramLabel = "N", description = "Give at most N (default: 1).")
  private @Nullable Integer limit;

  @Option(
      names = "--inferred",
      description = "Explain every direct inference that is not asserted, without proofs.")
  private boolean inferred;

  @Option(names = "--no-proof", description = "Leave the proofs out of the text.")
  private boolean withoutProof;

  @Override
  boolean writesHtml() {
    return true;
  }

  @Override
  ExitStatus run(Session session) {
    if (limit != null && (all || limit < 1)) {
      throw misuse(all ? "give --all or --limit, not both" : "--limit must be 1 or more");
    }
    if (inferred && (axiom != null || session.format() == Format.HTML)) {
      throw misuse("--inferred takes no AXIOM, and has no html format");
    } else if (inferred) {
      return InferenceReport.print(session, most());
    }
    List<Topic> topics = new ArrayList<>();
    if (axiom == null) {
      session.reasoner().rootCauses().forEach(root -> topics.add(new Topic(root)));
    } else {
      topics.add(new Topic(session.logicalAxiom(axiom)));
    }
    for (Topic topic : topics) {
      if (session.format() == Format.TEXT && !topic.equals(topics.get(0))) {
        session.out().println();
      }
      search(session, topic);
    }
    List<String> notes = topics.isEmpty() ? List.of(CheckCommand.FAULTLESS) : List.of();
    if (session.format() == Format.JSON) {
      JsonObject result = ExplanationJson.of(topics, session.names());
      if (axiom == null) {
        result.add("rootCauses", ExplanationJson.roots(topics, session.names(), false));
      }
      session.print(result);
    } else if (session.format() == Format.HTML) {
      new ExplanationPage(session).print(topics, notes);
    } else {
      notes.forEach(session.out()::println);
    }
    if (topics.stream()
        .anyMatch(topic -> topic.end == End.TIME_OUT || topic.end == End.TOO_LARGE)) {
      return ExitStatus.LIMIT;
    }
    return ExitStatus.of(axiom == null ? topics.isEmpty() : !topics.get(0).explanations.isEmpty());
  }

  private int most() {
    return all ? Integer.MAX_VALUE : limit == null ? 1 : limit;
  }

  /** Text is printed as it is found. */
  private void search(Session session, Topic topic) {
    List<Explanation> found = topic.explanations;
    Explanation known = found.isEmpty() ? null : found.remove(0);
    if (known != null) {
      add(session, topic, known);
    }
    try {
      Iterator<Explanation> rest = null;
      while (found.size() < most() && topic.end == End.LIMIT) {
        if (session.millisLeft() == 0) {
          throw new TimeOutException();
        }
        rest = rest == null ? session.reasoner().explanations(topic.entailment).iterator() : rest;
        Explanation next = rest.hasNext() ? rest.next() : null;
        if (next == null) {
          topic.end = End.COMPLETE;
        } else if (known != null && next.justification().equals(known.justification())) {
          known = null;
        } else {
          add(session, topic, next);
        }
      }
    } catch (TimeOutException | ReasonerInterruptedException e) {
      if (found.isEmpty()) {
        throw e;
      }
      topic.end = End.TIME_OUT;
    } catch (LimitReachedException e) {
      if (found.isEmpty()) {
        throw e;
      }
      topic.end = End.TOO_LARGE;
      session.warn(String.valueOf(e.getMessage()));
    }
    if (session.format() == Format.TEXT) {
      session.out().println((found.isEmpty() ? "" : "\n") + topic.ending());
    }
  }

  private void add(Session session, Topic topic, Explanation explanation) {
    topic.explanations.add(explanation);
    if (session.format() == Format.TEXT) {
      if (topic.explanations.size() == 1) {
        session.out().println(topic.title(session.names()));
      }
      session.out().println("\nExplanation " + topic.explanations.size());
      new ExplanationText(session).print(explanation, !withoutProof);
      session.out().flush();
    }
  }
}
