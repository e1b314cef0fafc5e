package org.glaux.api;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.reasoner.FreshEntityPolicy;
import org.semanticweb.owlapi.reasoner.IndividualNodeSetPolicy;
import org.semanticweb.owlapi.reasoner.NullReasonerProgressMonitor;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;

/**
 * The options of a reasoner, as one immutable value.
 *
 * <pre>{@code
 * GlauxConfiguration.defaults().withThreads(4).withStrict(true)
 * }</pre>
 */
public final class GlauxConfiguration implements OWLReasonerConfiguration {
  private static final long serialVersionUID = 1L;

  // A field is assigned only in a copy that has not yet been handed out.
  private int threads = Runtime.getRuntime().availableProcessors();
  private boolean strict;
  private Typicality typicality = Typicality.RATIONAL;
  private List<OWLClassExpression> minimised = List.of();
  private long timeOut = Long.MAX_VALUE;
  private FreshEntityPolicy freshEntityPolicy = FreshEntityPolicy.ALLOW;
  private IndividualNodeSetPolicy individualNodeSetPolicy = IndividualNodeSetPolicy.BY_NAME;
  private ReasonerProgressMonitor progressMonitor = new NullReasonerProgressMonitor();

  private GlauxConfiguration() {}

  /** A thread for each processor, not strict, no time-out, fresh entities allowed, by name. */
  public static GlauxConfiguration defaults() {
    return new GlauxConfiguration();
  }

  /**
   * The configuration itself if it is one of these; otherwise its four options over the defaults.
   */
  public static GlauxConfiguration from(OWLReasonerConfiguration other) {
    if (other instanceof GlauxConfiguration) {
      return (GlauxConfiguration) other;
    }
    // Other reasoners' configurations say "no limit" with 0 or -1, and may have no monitor.
    return defaults()
        .withTimeOut(other.getTimeOut() > 0 ? other.getTimeOut() : Long.MAX_VALUE)
        .withFreshEntityPolicy(other.getFreshEntityPolicy())
        .withIndividualNodeSetPolicy(other.getIndividualNodeSetPolicy())
        .withProgressMonitor(
            Objects.requireNonNullElse(
                other.getProgressMonitor(), new NullReasonerProgressMonitor()));
  }

  /** The most threads that one call may use. */
  public int threads() {
    return threads;
  }

  public GlauxConfiguration withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
    }
    return with(copy -> copy.threads = threads);
  }

  /** Whether an axiom outside OWL 2 DL makes queries throw {@link StrictModeException}. */
  public boolean isStrict() {
    return strict;
  }

  public GlauxConfiguration withStrict(boolean strict) {
    return with(copy -> copy.strict = strict);
  }

  /** How defaults are read: by rational closure, unless this is changed. */
  public Typicality typicality() {
    return typicality;
  }

  public GlauxConfiguration withTypicality(Typicality typicality) {
    return with(copy -> copy.typicality = Objects.requireNonNull(typicality, "typicality"));
  }

  /**
   * The classes whose atypicalities {@link Typicality#MINIMAL} minimises, besides those that the
   * ontology or the question calls typical.
   */
  public List<OWLClassExpression> minimised() {
    return minimised;
  }

  public GlauxConfiguration withMinimised(Collection<? extends OWLClassExpression> classes) {
    return with(copy -> copy.minimised = List.copyOf(classes));
  }

  /** The milliseconds that one call may take, or {@code Long.MAX_VALUE} for no limit. */
  @Override
  public long getTimeOut() {
    return timeOut;
  }

  public GlauxConfiguration withTimeOut(long millis) {
    if (millis < 1) {
      throw new IllegalArgumentException("the time-out must be 1 ms or more, not " + millis);
    }
    return with(copy -> copy.timeOut = millis);
  }

  @Override
  public FreshEntityPolicy getFreshEntityPolicy() {
    return freshEntityPolicy;
  }

  public GlauxConfiguration withFreshEntityPolicy(FreshEntityPolicy policy) {
    return with(copy -> copy.freshEntityPolicy = Objects.requireNonNull(policy, "policy"));
  }

  @Override
  public IndividualNodeSetPolicy getIndividualNodeSetPolicy() {
    return individualNodeSetPolicy;
  }

  public GlauxConfiguration withIndividualNodeSetPolicy(IndividualNodeSetPolicy policy) {
    return with(copy -> copy.individualNodeSetPolicy = Objects.requireNonNull(policy, "policy"));
  }

  @Override
  public ReasonerProgressMonitor getProgressMonitor() {
    return progressMonitor;
  }

  public GlauxConfiguration withProgressMonitor(ReasonerProgressMonitor monitor) {
    return with(copy -> copy.progressMonitor = Objects.requireNonNull(monitor, "monitor"));
  }

  private GlauxConfiguration with(Consumer<GlauxConfiguration> change) {
    GlauxConfiguration copy = new GlauxConfiguration();
    copy.threads = threads;
    copy.strict = strict;
    copy.typicality = typicality;
    copy.minimised = minimised;
    copy.timeOut = timeOut;
    copy.freshEntityPolicy = freshEntityPolicy;
    copy.individualNodeSetPolicy = individualNodeSetPolicy;
    copy.progressMonitor = progressMonitor;
    change.accept(copy);
    return copy;
  }
}
