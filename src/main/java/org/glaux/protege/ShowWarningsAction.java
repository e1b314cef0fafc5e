package org.glaux.protege;

import java.awt.Window;
import java.awt.event.ActionEvent;
import java.util.Optional;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.glaux.api.GlauxReasoner;
import org.protege.editor.owl.ui.action.ProtegeOWLAction;

/** The item of the Reasoner menu that lists the axioms outside OWL 2 DL. */
public final class ShowWarningsAction extends ProtegeOWLAction {
  private static final long serialVersionUID = 1L;

  @Override
  public void actionPerformed(ActionEvent event) {
    Window owner = SwingUtilities.getWindowAncestor(getWorkspace());
    Optional<GlauxReasoner> running = GlauxReasonerInfo.running(getOWLModelManager());
    if (running.isEmpty()) {
      JOptionPane.showMessageDialog(
          owner,
          "Choose Glaux in the Reasoner menu and start it first.",
          WarningsPanel.TITLE,
          JOptionPane.INFORMATION_MESSAGE);
      return;
    }
    WarningsPanel panel =
        new WarningsPanel(getOWLEditorKit(), running.get().warnings(), /* refused= */ false);
    Widgets.show(owner, WarningsPanel.TITLE, panel, () -> {});
  }

  @Override
  public void initialise() {}

  @Override
  public void dispose() {}
}
