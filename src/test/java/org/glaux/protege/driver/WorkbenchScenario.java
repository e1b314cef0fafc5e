package org.glaux.protege.driver;

import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JList;
import org.protege.editor.owl.model.inference.ReasonerStatus;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Explanation Workbench finds its justifications with Glaux as the reasoner. */
public final class WorkbenchScenario implements Scenario {
  @Override
  public void play(Desk desk) throws Exception {
    desk.tab("Entities");
    desk.startGlaux();
    desk.status(ReasonerStatus.INITIALIZED);
    OWLAxiom axiom = desk.axiom("ClassAssertion(:NatureLover :kevin)");
    desk.select(axiom.getIndividualsInSignature().iterator().next());
    JDialog dialog = desk.explain(axiom);
    JComboBox<?> services =
        desk.get(() -> Desk.inside(dialog, JComboBox.class).findFirst().orElseThrow());
    desk.later(() -> services.setSelectedIndex(1));
    desk.await(
        "the Workbench's two justifications",
        () ->
            Desk.inside(dialog, JList.class)
                    .filter(list -> list.getClass().getName().contains("JustificationFrameList"))
                    .count()
                == 2);
    Desk.screenshot("workbench");
  }
}
