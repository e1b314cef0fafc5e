package org.glaux.protege;

import java.awt.BorderLayout;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JLabel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import javax.swing.text.DefaultFormatter;
import org.protege.editor.core.ui.preferences.PreferencesLayoutPanel;
import org.protege.editor.owl.ui.preferences.OWLPreferencesPanel;

/** The Glaux tab of Preferences, Reasoner. */
public final class GlauxPreferencesPanel extends OWLPreferencesPanel {
  private static final long serialVersionUID = 1L;
  private static final int SPINNER_COLUMNS = 6;

  private final transient GlauxPreferences preferences = GlauxPreferences.stored();
  private final JSpinner threads =
      spinner("Threads", preferences.threads(), 0, GlauxPreferences.MOST_THREADS);
  private final JSpinner timeout =
      spinner("Time-out", preferences.timeoutSeconds(), 0, Integer.MAX_VALUE);
  private final JCheckBox strict =
      new JCheckBox("Refuse ontologies with axioms outside OWL 2 DL", preferences.isStrict());
  private final JSpinner explanations =
      spinner("Explanations", preferences.explanations(), 1, GlauxPreferences.MOST_EXPLANATIONS);

  @Override
  public void initialise() {
    PreferencesLayoutPanel panel = new PreferencesLayoutPanel();
    add(panel, "Threads", threads, "0 uses every processor.");
    add(
        panel,
        "Time-out",
        timeout,
        "Seconds for a start, a query or an explanation. 0 sets no limit.");
    add(panel, "Strict", strict, "Otherwise they are set aside or weakened, and listed.");
    add(panel, "Explanations", explanations, "How many to find before you ask for more.");
    panel.addSeparator();
    panel.addGroupComponent(
        new JLabel(
            "A running reasoner keeps its threads, time-out and strictness until you stop it."));
    setLayout(new BorderLayout());
    add(panel, BorderLayout.NORTH);
  }

  @Override
  public void applyChanges() {
    preferences.save(value(threads), value(timeout), strict.isSelected(), value(explanations));
  }

  @Override
  public void dispose() {}

  private static void add(
      PreferencesLayoutPanel panel, String name, JComponent field, String help) {
    panel.addGroup(name);
    panel.addGroupComponent(field);
    panel.addHelpText(help);
  }

  private static JSpinner spinner(String name, int value, int least, int most) {
    JSpinner spinner = new JSpinner(new SpinnerNumberModel(value, least, most, 1));
    spinner.setName("Glaux " + name);
    spinner.getAccessibleContext().setAccessibleName(name);
    JFormattedTextField field = ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
    field.setColumns(SPINNER_COLUMNS);
    // Otherwise a number typed just before pressing Enter on the dialog is lost.
    ((DefaultFormatter) field.getFormatter()).setCommitsOnValidEdit(true);
    return spinner;
  }

  private static int value(JSpinner spinner) {
    return ((Number) spinner.getValue()).intValue();
  }
}
