package org.glaux.protege;

import javax.swing.SwingUtilities;
import org.protege.editor.owl.model.OWLModelManager;
import org.protege.editor.owl.ui.explanation.io.InconsistentOntologyManager;

/**
 * Moves Protégé's help for inconsistent ontologies to the Swing thread. Protégé lays that window
 * out on its classification thread while the Swing thread styles its text, and each can end up
 * holding the lock that the other needs.
 */
final class InconsistencyHelp extends InconsistentOntologyManager {
  private final InconsistentOntologyManager original;

  private InconsistencyHelp(InconsistentOntologyManager original) {
    this.original = original;
  }

  static void install(OWLModelManager manager) {
    InconsistentOntologyManager current = InconsistentOntologyManager.get(manager);
    if (current != null && !(current instanceof InconsistencyHelp)) {
      manager.put(InconsistentOntologyManager.class, new InconsistencyHelp(current));
    }
  }

  @Override
  public void explain() {
    SwingUtilities.invokeLater(original::explain);
  }

  @Override
  public void dispose() throws Exception {
    original.dispose();
  }
}
