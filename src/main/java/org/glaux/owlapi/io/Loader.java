package org.glaux.owlapi.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.glaux.owlapi.text.InputException;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.io.OWLOntologyDocumentSource;
import org.semanticweb.owlapi.io.RDFParserMetaData;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NoOpReadWriteLock;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NonConcurrentOWLOntologyBuilder;

/** One load of a file and its imports, into a manager of their own. */
final class Loader {
  private static final OWLOntologyLoaderConfiguration CONFIGURATION =
      new OWLOntologyLoaderConfiguration()
          .setMissingOntologyHeaderStrategy(
              OWLOntologyLoaderConfiguration.MissingOntologyHeaderStrategy.IMPORT_GRAPH)
          .setEntityExpansionLimit(XmlInspector.MAX_EXPANSIONS)
          .setRepairIllegalPunnings(false)
          .setTrimToSize(false);

  private final Fetcher fetcher;
  private final OWLOntologyManager manager = newManager();
  private final List<String> warnings = new ArrayList<>();

  /** The documents that are being parsed; each imports the one before it. */
  private final Deque<Document> open = new ArrayDeque<>();

  /** The import that the manager last asked the location of. */
  private String requested = "";

  Loader(Fetcher fetcher) {
    this.fetcher = fetcher;
    manager.setOntologyLoaderConfiguration(CONFIGURATION);
    manager.getOntologyFactories().set(new ImportFactory());
    manager.getIRIMappers().set(this::locate);
  }

  /** A manager without parsers or storers, which starts far sooner than the OWL API's own. */
  static OWLOntologyManager newManager() {
    OWLOntologyManager manager =
        new OWLOntologyManagerImpl(new FaithfulDataFactory(), new NoOpReadWriteLock());
    manager
        .getOntologyFactories()
        .set(new OWLOntologyFactoryImpl(new NonConcurrentOWLOntologyBuilder()));
    return manager;
  }

  OntologyFile load(Path file) {
    Document document = fetcher.open(file);
    try {
      Syntax syntax = SyntaxDetector.detect(document);
      OWLOntology ontology = manager.createOntology();
      manager.setOntologyDocumentIRI(ontology, IRI.create(document.base));
      parse(document, syntax, ontology);
      manager.getIRIMappers().clear();
      return new OntologyFile(ontology, syntax, fetcher.files(), warnings);
    } catch (IOException e) {
      throw document.error(Document.describe(e));
    } catch (OWLOntologyCreationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void parse(Document document, Syntax syntax, OWLOntology ontology) throws IOException {
    if (syntax == Syntax.OBO) {
      warnings.addAll(Misreadings.inObo(document));
    }
    open.push(document);
    try {
      OWLDocumentFormat format = Parsers.parse(document, syntax, ontology, CONFIGURATION, fetcher);
      manager.setOntologyFormat(ontology, format);
      Misreadings.checkNesting(document, ontology);
      if (format.getOntologyLoaderMetaData() instanceof RDFParserMetaData) {
        warnings.addAll(
            Misreadings.inTriples(
                document, ontology, (RDFParserMetaData) format.getOntologyLoaderMetaData()));
      }
    } catch (StackOverflowError e) {
      throw Misreadings.tooDeep(document);
    }
    open.pop();
  }

  private @Nullable IRI locate(IRI imported) {
    requested = imported.toString();
    return open.isEmpty() ? null : IRI.create(fetcher.locate(requested, open.element()));
  }

  /** The manager calls this in the middle of a parse, for each import that it does not have. */
  private final class ImportFactory extends OWLOntologyFactoryImpl {
    private static final long serialVersionUID = 1L;

    ImportFactory() {
      super(new NonConcurrentOWLOntologyBuilder());
    }

    @Override
    public boolean canLoad(OWLOntologyDocumentSource source) {
      return true;
    }

    @Override
    public OWLOntology loadOWLOntology(
        OWLOntologyManager owner,
        OWLOntologyDocumentSource source,
        OWLOntologyCreationHandler handler,
        OWLOntologyLoaderConfiguration configuration) {
      Document importer = open.element();
      String name = requested;
      Document document = fetcher.fetch("import", name, importer);
      try {
        Syntax syntax = detectImport(document, name, importer);
        OWLOntology ontology =
            createOWLOntology(owner, new OWLOntologyID(), source.getDocumentIRI(), handler);
        parse(document, syntax, ontology);
        return ontology;
      } catch (IOException e) {
        throw Fetcher.missing("import", name, importer, Document.describe(e));
      }
    }

    private Syntax detectImport(Document document, String name, Document importer)
        throws IOException {
      try {
        return SyntaxDetector.detect(document);
      } catch (InputException notAnOntology) {
        throw Fetcher.missing("import", name, importer, String.valueOf(notAnOntology.getMessage()));
      }
    }
  }
}
