package org.glaux.cli;

import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.Set;
import org.glaux.api.GlauxReasoner;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description = "Find inconsistency, unsatisfiable names and violated constraints.",
    footer = "  glaux check ontologies/zoo.omn")
final class CheckCommand extends OntologyCommand {
  @Mixin private ConstraintOptions constraints;

  @Override
  ExitStatus run(Session session) {
    ViolationReport violations = constraints.check(session);
    GlauxReasoner reasoner = session.reasoner();
    boolean isConsistent = reasoner.isConsistent();
    Set<OWLClass> classes =
        isConsistent ? reasoner.getUnsatisfiableClasses().getEntitiesMinusBottom() : Set.of();
    Set<OWLEntity> properties = isConsistent ? unsatisfiableProperties(reasoner) : Set.of();
    boolean isFaultless = isConsistent && classes.isEmpty() && properties.isEmpty();
    if (session.format() == Format.JSON) {
      JsonObject result = new JsonObject();
      result.addProperty("consistent", isConsistent);
      result.add("unsatisfiableClasses", Json.iris(classes));
      result.add("unsatisfiableProperties", Json.iris(properties));
      violations.addTo(result);
      session.print(result);
    } else if (!isConsistent) {
      session.out().println("The ontology is inconsistent.");
    } else if (isFaultless) {
      session
          .out()
          .println("The ontology is consistent, and every class and property is satisfiable.");
    } else {
      Listing.print(session, "Unsatisfiable classes", classes);
      Listing.print(session, "Unsatisfiable properties", properties);
    }
    violations.print();
    return ExitStatus.of(isFaultless && violations.isEmpty());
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
