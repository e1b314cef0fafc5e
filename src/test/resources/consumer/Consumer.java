import java.io.File;
import org.glaux.GlauxReasonerFactory;
import org.glaux.api.GlauxReasoner;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLOntology;

public final class Consumer {
  public static void main(String[] arguments) throws Exception {
    OWLOntology zoo =
        OWLManager.createOWLOntologyManager()
            .loadOntologyFromOntologyDocument(new File(arguments[0]));
    OWLDataFactory factory = zoo.getOWLOntologyManager().getOWLDataFactory();
    OWLClass owl = factory.getOWLClass(IRI.create("http://example.org/zoo#Owl"));
    OWLClass carnivore = factory.getOWLClass(IRI.create("http://example.org/zoo#Carnivore"));

    GlauxReasoner reasoner = new GlauxReasonerFactory().createReasoner(zoo);
    System.out.println(
        "carnivore: " + reasoner.getSuperClasses(owl, true).containsEntity(carnivore));
    System.out.println("instances: " + reasoner.getInstances(carnivore, false).getFlattened());
    reasoner
        .justifications(factory.getOWLSubClassOfAxiom(owl, carnivore))
        .forEach(why -> System.out.println("axioms: " + why.size()));
    reasoner.dispose();
  }
}
