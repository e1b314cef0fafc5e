package org.glaux.protege.driver;

import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.text.JTextComponent;
import org.protege.editor.core.ui.workspace.WorkspaceFrame;
import org.protege.editor.core.ui.workspace.WorkspaceViewsTab;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;

/** Works the views of the Glaux tab by their own buttons, lists and fields. */
final class Tab {
  private final Desk desk;

  Tab(Desk desk) throws Exception {
    this.desk = desk;
    WorkspaceFrame frame = desk.component(WorkspaceFrame.class, any -> true);
    desk.later(() -> frame.setBounds(0, 0, 1280, 800));
    desk.tab("Glaux");
  }

  /** Brings a view to the front. */
  void view(String id) throws Exception {
    desk.get(
        () -> {
          ((WorkspaceViewsTab) desk.kit().getWorkspace().getSelectedTab())
              .bringViewToFront("org.glaux." + id);
          return id;
        });
  }

  /** Waits until the status line of a pane has the text, and returns all of it. */
  String says(String pane, String part) throws Exception {
    JTextArea status = desk.named(JTextArea.class, "Glaux " + pane + " status");
    try {
      return desk.await(part, () -> status.getText().contains(part) ? status.getText() : null);
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + ", but: " + desk.get(status::getText), e);
    }
  }

  void press(String pane, String label) throws Exception {
    desk.press(desk.named(JPanel.class, "Glaux " + pane), label);
  }

  boolean offers(String pane, String label) throws Exception {
    JPanel panel = desk.named(JPanel.class, "Glaux " + pane);
    return desk.get(
        () ->
            Desk.inside(panel, AbstractButton.class)
                .anyMatch(it -> label.equals(it.getText()) && it.isEnabled() && it.isShowing()));
  }

  void type(String field, String text) throws Exception {
    JTextComponent editor = desk.named(JTextComponent.class, "Glaux " + field);
    desk.later(() -> editor.setText(text));
  }

  JTable table(String name) throws Exception {
    return desk.named(JTable.class, "Glaux " + name);
  }

  List<String> rows(String table) throws Exception {
    return desk.rows(table(table));
  }

  /** Waits for a row that has the text, and returns its number. */
  int row(String table, String part) throws Exception {
    JTable shown = table(table);
    return desk.await(
        "the row " + part + " in " + table,
        () -> {
          List<String> rows = desk.rowsNow(shown);
          return IntStream.range(0, rows.size())
              .filter(row -> shown.isEnabled() && rows.get(row).contains(part))
              .boxed()
              .findFirst()
              .orElse(null);
        });
  }

  /** Clicks the last cell of the first row that has the text. */
  void click(String table, String part) throws Exception {
    int row = row(table, part);
    JTable shown = table(table);
    desk.later(
        () -> {
          Rectangle cell = shown.getCellRect(row, shown.getColumnCount() - 1, true);
          for (int id :
              List.of(
                  MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_CLICKED)) {
            shown.dispatchEvent(
                new MouseEvent(
                    shown, id, 0, 0, cell.x + 4, cell.y + 4, 1, false, MouseEvent.BUTTON1));
          }
        });
  }

  /** Waits until the drawn graph has a box with the text. */
  void draws(String part) throws Exception {
    desk.await(
        "the drawing of " + part,
        () ->
            Desk.showing(JPanel.class)
                .filter(panel -> "Glaux graph".equals(panel.getName()))
                .anyMatch(
                    graph ->
                        graph.getAccessibleContext().getAccessibleDescription().contains(part)));
  }

  Set<OWLAxiom> axioms() throws Exception {
    return desk.get(
        () -> new HashSet<>(desk.kit().getModelManager().getActiveOntology().getAxioms()));
  }

  void select(String name) throws Exception {
    desk.get(
        () -> {
          OWLEntity entity = desk.kit().getModelManager().getOWLEntityFinder().getOWLEntity(name);
          desk.kit().getWorkspace().getOWLSelectionModel().setSelectedEntity(entity);
          return entity;
        });
  }

  /** Checks that one Undo gives exactly the former axioms, which the present ones are not. */
  void undoTo(Set<OWLAxiom> former) throws Exception {
    Desk.check(!axioms().equals(former), "nothing was changed");
    desk.menu("Undo");
    Desk.check(axioms().equals(former), "one Undo did not give the former axioms");
  }
}
