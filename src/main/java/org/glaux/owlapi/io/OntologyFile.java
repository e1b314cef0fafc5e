package org.glaux.owlapi.io;

import java.nio.file.Path;
import java.util.List;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;

/** An ontology that was read from a file, with its imports. */
public final class OntologyFile {
  private final OWLOntology ontology;
  private final Syntax syntax;
  private final List<Path> files;
  private final List<String> warnings;

  OntologyFile(OWLOntology ontology, Syntax syntax, List<Path> files, List<String> warnings) {
    this.ontology = ontology;
    this.syntax = syntax;
    this.files = List.copyOf(files);
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Reads a file in any syntax and encoding, compressed or not. Imports are found through the
   * catalog beside it, and else downloaded, unless {@code offline} is set.
   *
   * @throws InputException if a file is missing or malformed
   * @throws LimitException if one is past a limit
   */
  public static OntologyFile load(Path file, boolean offline) {
    return new Loader(new Fetcher(offline)).load(file);
  }

  public OWLOntology ontology() {
    return ontology;
  }

  public Syntax syntax() {
    return syntax;
  }

  /** The local files that were read, starting with the ontology's own. */
  public List<Path> files() {
    return files;
  }

  /** What in the files was ignored, or may have been misread. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Writes an ontology that was made from this one, with this one's prefixes. The target's
   * extension chooses the syntax; if it is this file's extension, or unknown, so is the syntax.
   *
   * @throws InputException if the target is one of the inputs, or cannot be written
   */
  public void saveDerived(OWLOntology derived, Path target) {
    Syntax chosen = Syntax.suggestedBy(target.toString());
    String ownExtension = Syntax.extension(files.get(0).toString());
    boolean isVague =
        Syntax.extension(target.toString()).equals(ownExtension) && chosen == Syntax.RDF_XML;
    OWLDocumentFormat format = ontology.getOWLOntologyManager().getOntologyFormat(ontology);
    AtomicFile.checkTarget(target, files);
    Storers.store(derived, chosen == null || isVague ? syntax : chosen, format, target);
  }
}
