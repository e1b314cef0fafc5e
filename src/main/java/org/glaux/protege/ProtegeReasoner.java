package org.glaux.protege;

import java.util.List;
import java.util.stream.Stream;
import org.glaux.api.GlauxConfiguration;
import org.glaux.api.StrictModeException;
import org.glaux.owlapi.Reasoner;
import org.glaux.owlapi.Setup;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.InconsistentOntologyException;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;

/** The reasoner whose answers Protégé shows. It tells the user what a log would hide. */
final class ProtegeReasoner extends Reasoner {
  /** Painting a name asks about these, on the Swing thread. */
  private static final List<InferenceType> PAINTED =
      List.of(
          InferenceType.CLASS_HIERARCHY,
          InferenceType.OBJECT_PROPERTY_HIERARCHY,
          InferenceType.DATA_PROPERTY_HIERARCHY);

  private final Notices notices;
  private final StartProgress progress;

  private ProtegeReasoner(
      OWLOntology ontology, Setup setup, Notices notices, StartProgress progress) {
    super(ontology, setup, BufferingMode.BUFFERING);
    this.notices = notices;
    this.progress = progress;
  }

  static ProtegeReasoner create(
      OWLOntology ontology, GlauxConfiguration configuration, Notices notices) {
    StartProgress progress = new StartProgress(configuration.getProgressMonitor());
    SwingRunner runner = new SwingRunner(notices);
    Setup setup = new Setup(configuration.withProgressMonitor(progress)).withRunner(runner);
    ProtegeReasoner reasoner = new ProtegeReasoner(ontology, setup, notices, progress);
    runner.keepWindowsAliveWhile(() -> PAINTED.stream().allMatch(reasoner::isPrecomputed));
    return reasoner;
  }

  /**
   * Protégé keeps a reasoner whose start failed, and goes on asking it on the Swing thread. Only an
   * interruption makes it let go, so every failure is shown here and then ends as one.
   */
  @Override
  public void precomputeInferences(InferenceType... types) {
    InferenceType[] wanted =
        Stream.concat(PAINTED.stream(), Stream.of(types)).toArray(InferenceType[]::new);
    progress.starter = Thread.currentThread();
    try {
      super.precomputeInferences(wanted);
      notices.reasonedDespite(warnings());
    } catch (InconsistentOntologyException e) {
      notices.reasonedDespite(warnings());
      throw e;
    } catch (ReasonerInterruptedException e) {
      throw e;
    } catch (StrictModeException e) {
      notices.refused(e.warnings());
      throw new ReasonerInterruptedException(e);
    } catch (RuntimeException | OutOfMemoryError e) {
      notices.failed("Glaux could not finish, and has stopped.", e);
      throw new ReasonerInterruptedException(e);
    } finally {
      progress.starter = null;
    }
  }

  /** Protégé's progress window can cancel only a start, so it shows only the tasks of one. */
  private static final class StartProgress implements ReasonerProgressMonitor {
    private static final long serialVersionUID = 1L;

    private final ReasonerProgressMonitor window;
    private transient volatile @Nullable Thread starter;
    private volatile boolean shown;

    StartProgress(ReasonerProgressMonitor window) {
      this.window = window;
    }

    @Override
    public void reasonerTaskStarted(String name) {
      shown = Thread.currentThread().equals(starter);
      ifShown(() -> window.reasonerTaskStarted(name));
    }

    @Override
    public void reasonerTaskStopped() {
      ifShown(window::reasonerTaskStopped);
    }

    @Override
    public void reasonerTaskProgressChanged(int done, int total) {
      ifShown(() -> window.reasonerTaskProgressChanged(done, total));
    }

    @Override
    public void reasonerTaskBusy() {
      ifShown(window::reasonerTaskBusy);
    }

    private void ifShown(Runnable report) {
      if (shown) {
        report.run();
      }
    }
  }
}
