package org.glaux.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.glaux.api.GlauxReasoner;
import org.glaux.api.LimitReachedException;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.semanticweb.owlapi.reasoner.TimeOutException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description = "Find inconsistency, unsatisfiable names and violated constraints.",
    footer = "  glaux check ontologies/zoo.omn")
final class CheckCommand extends OntologyCommand {
  static final String FAULTLESS =
      "The ontology is consistent, and every class and property is satisfiable.";

  @Mixin private ConstraintOptions constraints;

  @Override
  boolean writesHtml() {
    return true;
  }

  @Override
  ExitStatus run(Session session) {
    ViolationReport violations = constraints.check(session);
    GlauxReasoner reasoner = session.reasoner();
    boolean isConsistent = reasoner.isConsistent();
    Set<OWLClass> classes =
        isConsistent ? reasoner.getUnsatisfiableClasses().getEntitiesMinusBottom() : Set.of();
    Set<OWLEntity> properties = isConsistent ? unsatisfiableProperties(reasoner) : Set.of();
    boolean isFaultless = isConsistent && classes.isEmpty() && properties.isEmpty();
    List<Topic> roots = isFaultless ? List.of() : roots(session);
    if (session.format() == Format.JSON) {
      JsonObject result = new JsonObject();
      result.addProperty("consistent", isConsistent);
      result.add("unsatisfiableClasses", Json.iris(classes));
      result.add("unsatisfiableProperties", Json.iris(properties));
      result.add("rootCauses", ExplanationJson.roots(roots, session.names(), true));
      violations.addTo(result);
      session.print(result);
    } else if (session.format() == Format.HTML) {
      List<String> notes = new ArrayList<>(isFaultless ? List.of(FAULTLESS) : List.of());
      if (!isFaultless && roots.isEmpty()) {
        notes.add(isConsistent ? "There are unsatisfiable names." : Topic.INCONSISTENT);
      }
      notes.add(String.join("\n", violations.lines()));
      new ExplanationPage(session).print(roots, notes);
    } else if (isFaultless) {
      session.out().println(FAULTLESS);
    } else {
      printReasons(session, roots);
      if (isConsistent) {
        Listing.print(session, "Unsatisfiable classes", classes);
        Listing.print(session, "Unsatisfiable properties", properties);
      } else if (roots.isEmpty()) {
        session.out().println(Topic.INCONSISTENT);
      }
    }
    violations.print();
    return ExitStatus.of(isFaultless && violations.isEmpty());
  }

  /** The faults are worth reporting even if a limit keeps their reasons from being found. */
  private static List<Topic> roots(Session session) {
    try {
      return session.reasoner().rootCauses().stream().map(Topic::new).collect(Collectors.toList());
    } catch (TimeOutException | ReasonerInterruptedException e) {
      session.warn("the time limit was reached before the reasons were found");
      return List.of();
    } catch (LimitReachedException e) {
      session.warn("a limit was reached before the reasons were found: " + e.getMessage());
      return List.of();
    }
  }

  private static void printReasons(Session session, List<Topic> roots) {
    for (Topic root : roots) {
      session.out().println(root.title(session.names()));
      new ExplanationText(session).print(root.explanations.get(0), false);
      session.out().println();
    }
  }

  private static Set<OWLEntity> unsatisfiableProperties(GlauxReasoner reasoner) {
    Set<OWLEntity> properties =
        new HashSet<>(reasoner.getBottomDataPropertyNode().getEntitiesMinusBottom());
    for (OWLObjectPropertyExpression property :
        reasoner.getBottomObjectPropertyNode().getEntitiesMinusBottom()) {
      if (!property.isAnonymous()) {
        properties.add(property.asOWLObjectProperty());
      }
    }
    return properties;
  }
}
