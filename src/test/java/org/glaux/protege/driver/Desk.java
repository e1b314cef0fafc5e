package org.glaux.protege.driver;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JDialog;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextPane;
import javax.swing.SwingUtilities;
import org.protege.editor.core.ProtegeManager;
import org.protege.editor.core.ui.list.MList;
import org.protege.editor.core.ui.list.MListButton;
import org.protege.editor.core.ui.workspace.WorkspaceFrame;
import org.protege.editor.owl.OWLEditorKit;
import org.protege.editor.owl.model.inference.ReasonerStatus;
import org.protege.editor.owl.ui.clsdescriptioneditor.ExpressionEditor;
import org.protege.editor.owl.ui.frame.OWLFrameSectionRow;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.RemoveAxiom;

/** Works Protégé's real menus, dialogs and lists from a thread of its own, as a user would. */
public final class Desk {
  private static final long PATIENCE_SECONDS = Long.getLong("patience", 120);
  private static final long POLL_MILLIS = 100;
  private static final long PAINT_MILLIS = 700;

  private final WorkspaceFrame frame;
  private final OWLEditorKit kit;

  Desk() throws Exception {
    frame = component(WorkspaceFrame.class, any -> true);
    kit =
        get(
            () ->
                (OWLEditorKit)
                    ProtegeManager.getInstance().getEditorKitManager().getEditorKits().get(0));
    await("the ontology", () -> !kit.getModelManager().getActiveOntology().isEmpty());
    later(() -> frame.setBounds(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize())));
  }

  public OWLEditorKit kit() {
    return kit;
  }

  /** Reads something on the Swing thread, and fails if that thread is stuck. */
  public <T> T get(Callable<T> reading) throws Exception {
    FutureTask<T> task = new FutureTask<>(reading);
    SwingUtilities.invokeLater(task);
    return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  /** Acts on the Swing thread without waiting, since the action may open a modal window. */
  public void later(Runnable action) {
    SwingUtilities.invokeLater(action);
  }

  /** Reads until the value is neither null nor false. */
  public <T> T await(String what, Callable<T> reading) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (System.nanoTime() - deadline < 0) {
      T value = get(reading);
      if (value != null && !Boolean.FALSE.equals(value)) {
        System.out.println("SEEN " + what);
        return value;
      }
      Thread.sleep(POLL_MILLIS);
    }
    throw new AssertionError("never seen: " + what);
  }

  public static void check(boolean holds, String what) {
    if (!holds) {
      throw new AssertionError(what);
    }
  }

  /** Waits for a showing component in any window. */
  public <T extends Component> T component(Class<T> type, Predicate<T> test) throws Exception {
    return await(
        "a " + type.getSimpleName(), () -> showing(type).filter(test).findFirst().orElse(null));
  }

  public <T extends Component> T named(Class<T> type, String name) throws Exception {
    return component(type, each -> name.equals(each.getName()));
  }

  public JDialog dialog(String titleStart) throws Exception {
    return await(
        "the dialog " + titleStart,
        () ->
            showing(JDialog.class)
                .filter(each -> String.valueOf(each.getTitle()).startsWith(titleStart))
                .findFirst()
                .orElse(null));
  }

  /** Waits until some text area shows the text. */
  public void text(String part) throws Exception {
    await(
        "the text " + part,
        () -> showing(JTextArea.class).anyMatch(each -> each.getText().contains(part)));
  }

  /** Waits for an enabled button with this label inside the container, and clicks it. */
  public void press(Container within, String label) throws Exception {
    AbstractButton button =
        await(
            "the button " + label,
            () ->
                inside(within, AbstractButton.class)
                    .filter(
                        each ->
                            label.equals(each.getText()) && each.isEnabled() && each.isShowing())
                    .findFirst()
                    .orElse(null));
    later(button::doClick);
  }

  /** Presses a button that closes the dialog, and waits until it has. */
  public void close(JDialog dialog, String label) throws Exception {
    press(dialog, label);
    await("the dialog closed", () -> !dialog.isShowing());
  }

  /** Waits for an enabled item whose label starts so, in any menu, and chooses it. */
  public void menu(String labelStart) throws Exception {
    JMenuItem item =
        await(
            "the menu item " + labelStart,
            () ->
                inside(frame.getJMenuBar(), JMenuItem.class)
                    .filter(
                        each ->
                            each.getText().startsWith(labelStart)
                                && each.isEnabled()
                                && !(each instanceof JMenu))
                    .findFirst()
                    .orElse(null));
    later(item::doClick);
  }

  /** Brings the tab with this title to the front, in the main window. */
  public void tab(String title) throws Exception {
    tab(frame, title);
  }

  public void tab(Window window, String title) throws Exception {
    JTabbedPane tabs =
        component(
            JTabbedPane.class,
            each -> window.equals(each.getTopLevelAncestor()) && each.indexOfTab(title) >= 0);
    later(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
  }

  public void startGlaux() throws Exception {
    menu("Glaux");
    menu("Start reasoner");
  }

  /** Executes a class expression in the DL Query tab. */
  public void query(String expression) throws Exception {
    tab("DL Query");
    JTextPane editor = component(ExpressionEditor.class, any -> true);
    later(() -> editor.setText(expression));
    press(SwingUtilities.getWindowAncestor(editor), "Execute");
  }

  public void status(ReasonerStatus status) throws Exception {
    await(
        "the status " + status,
        () -> kit.getModelManager().getOWLReasonerManager().getReasonerStatus() == status);
  }

  /** An axiom in functional syntax, in which {@code :} is the namespace of the active ontology. */
  public OWLAxiom axiom(String text) throws Exception {
    return axioms(text).iterator().next();
  }

  public void add(String text) throws Exception {
    edit(text, AddAxiom::new);
  }

  public void remove(String text) throws Exception {
    edit(text, RemoveAxiom::new);
  }

  public void select(OWLEntity entity) {
    later(
        () -> {
          kit.getWorkspace().getOWLSelectionModel().setSelectedEntity(entity);
          kit.getWorkspace().displayOWLEntity(entity);
        });
  }

  /** Waits until a description shows the axiom as an inferred row, and returns that list. */
  public MList inferred(OWLAxiom axiom) throws Exception {
    return await(
        "the inferred row " + axiom,
        () ->
            showing(MList.class).filter(list -> rowOf(list, axiom) >= 0).findFirst().orElse(null));
  }

  /** Presses the "?" of an inferred row. It is painted, not a component, so it gets a click. */
  public JDialog explain(OWLAxiom axiom) throws Exception {
    MList list = inferred(axiom);
    Method buttons = MList.class.getDeclaredMethod("getButtons", int.class);
    buttons.setAccessible(true);
    get(
        () -> {
          int row = rowOf(list, axiom);
          list.setSelectedIndex(row);
          for (Object each : (List<?>) buttons.invoke(list, row)) {
            MListButton button = (MListButton) each;
            if (button.getName().equals("Explain inference")) {
              Rectangle at = button.getBounds();
              later(
                  () ->
                      list.dispatchEvent(
                          new MouseEvent(
                              list,
                              MouseEvent.MOUSE_RELEASED,
                              0,
                              0,
                              (int) at.getCenterX(),
                              (int) at.getCenterY(),
                              1,
                              false,
                              MouseEvent.BUTTON1)));
            }
          }
          return row;
        });
    return dialog("Explanation for");
  }

  /** Each row of a table, as the text of its cells with " | " between them. */
  public List<String> rows(JTable table) throws Exception {
    return get(() -> rowsNow(table));
  }

  /** As {@link #rows}, on the Swing thread. */
  List<String> rowsNow(JTable table) {
    return IntStream.range(0, table.getRowCount())
        .mapToObj(
            row ->
                IntStream.range(0, table.getColumnCount())
                    .mapToObj(column -> render(table.getValueAt(row, column)))
                    .collect(Collectors.joining(" | ")))
        .collect(Collectors.toList());
  }

  /** Saves the screen as NAME.png in the run's folder. */
  public static void screenshot(String name) {
    try {
      Thread.sleep(PAINT_MILLIS);
      Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
      ImageIO.write(new Robot().createScreenCapture(screen), "png", new File(name + ".png"));
    } catch (AWTException | IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The showing components of all windows. Only on the Swing thread. */
  public static <T extends Component> Stream<T> showing(Class<T> type) {
    return Stream.of(Window.getWindows())
        .flatMap(window -> inside(window, type))
        .filter(Component::isShowing);
  }

  /** The component and all within it, menus included. Only on the Swing thread. */
  public static <T extends Component> Stream<T> inside(Component root, Class<T> type) {
    List<Component> all = new ArrayList<>(List.of(root));
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof JMenu) {
        all.addAll(List.of(((JMenu) all.get(i)).getMenuComponents()));
      } else if (all.get(i) instanceof Container) {
        all.addAll(List.of(((Container) all.get(i)).getComponents()));
      }
    }
    return all.stream().filter(type::isInstance).map(type::cast);
  }

  private String render(Object cell) {
    return cell instanceof OWLObject
        ? kit.getModelManager().getRendering((OWLObject) cell).replaceAll("\\s+", " ")
        : Objects.toString(cell, "");
  }

  private Set<OWLAxiom> axioms(String text) throws Exception {
    IRI ontology =
        get(
            () ->
                kit.getModelManager()
                    .getActiveOntology()
                    .getOntologyID()
                    .getOntologyIRI()
                    .or(IRI.create("urn:anonymous")));
    return OWLManager.createOWLOntologyManager()
        .loadOntologyFromOntologyDocument(
            new StringDocumentSource("Prefix(:=<" + ontology + "#>) Ontology(" + text + ")"))
        .getAxioms();
  }

  private void edit(String text, BiFunction<OWLOntology, OWLAxiom, OWLOntologyChange> change)
      throws Exception {
    Set<OWLAxiom> axioms = axioms(text);
    get(
        () -> {
          OWLOntology active = kit.getModelManager().getActiveOntology();
          kit.getModelManager()
              .applyChanges(
                  axioms.stream()
                      .map(axiom -> change.apply(active, axiom))
                      .collect(Collectors.toList()));
          return active;
        });
  }

  private static int rowOf(MList list, OWLAxiom axiom) {
    for (int row = 0; row < list.getModel().getSize(); row++) {
      Object item = list.getModel().getElementAt(row);
      if (item instanceof OWLFrameSectionRow
          && ((OWLFrameSectionRow<?, ?, ?>) item).isInferred()
          && axiom.equals(((OWLFrameSectionRow<?, ?, ?>) item).getAxiom())) {
        return row;
      }
    }
    return -1;
  }
}
