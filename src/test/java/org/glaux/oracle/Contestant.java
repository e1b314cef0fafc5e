package org.glaux.oracle;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.semanticweb.HermiT.ReasonerFactory;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import uk.ac.manchester.cs.jfact.JFactFactory;

/** A reasoner that is run on a thread of its own, and cut off if it takes too long. */
final class Contestant {
  private static final long PEER_MILLIS = 500;
  private static final long SUBJECT_MILLIS = 10_000;

  /**
   * Limits count processor time, so that a busy machine causes no failures; this catches a
   * deadlock.
   */
  private static final long WALL_MILLIS = 60_000;

  private static final long POLL_MILLIS = 100;
  private static final int WARM_UP_RUNS = 4;

  static final Contestant HERMIT =
      new Contestant("HermiT", new ReasonerFactory()::createReasoner, true);
  static final Contestant JFACT = new Contestant("JFact", new JFactFactory()::createReasoner, true);

  final String name;
  private final Function<OWLOntology, OWLReasoner> create;
  private final boolean isPeer;
  private final AtomicInteger runs = new AtomicInteger();

  /** The answers that a reasoner gave, and why it gave no others. */
  static final class Answers {
    final Map<Topic, Set<OWLAxiom>> claims = new ConcurrentHashMap<>();
    final Map<Topic, Throwable> failures = new ConcurrentHashMap<>();

    /** Whether it answered on the topic, and as given about the axiom. */
    boolean says(Topic topic, OWLAxiom axiom, boolean claimed) {
      return claims.containsKey(topic) && claims.get(topic).contains(axiom) == claimed;
    }
  }

  Contestant(String name, Function<OWLOntology, OWLReasoner> create, boolean isPeer) {
    this.name = name;
    this.create = create;
    this.isPeer = isPeer;
  }

  Answers answer(Sample sample, List<Topic> topics) {
    Answers answers = new Answers();
    AtomicReference<OWLReasoner> running = new AtomicReference<>();
    Thread worker = new Thread(() -> work(sample, topics, running, answers), name);
    worker.setDaemon(true);
    worker.setUncaughtExceptionHandler((thread, error) -> failRest(answers, topics, error));
    worker.start();
    if (finishes(worker)) {
      return answers;
    }
    Answers soFar = new Answers();
    soFar.claims.putAll(answers.claims);
    TimeoutException hang = new TimeoutException(name + " was cut off");
    hang.setStackTrace(worker.getStackTrace());
    failRest(soFar, topics, hang);
    cutOff(worker, running.getAndSet(null));
    return soFar;
  }

  private void work(
      Sample sample, List<Topic> topics, AtomicReference<OWLReasoner> running, Answers answers) {
    OWLReasoner reasoner = create.apply(sample.toOntology());
    running.set(reasoner);
    for (Topic topic : topics) {
      try {
        answers.claims.put(topic, topic.ask(reasoner, sample, isPeer));
      } catch (RuntimeException | AssertionError crash) {
        // What a reasoner says after a crash or a cut-off is not to be trusted.
        failRest(answers, topics, crash);
        break;
      }
    }
    reasoner.dispose();
  }

  private static void failRest(Answers answers, List<Topic> topics, Throwable cause) {
    topics.stream()
        .filter(topic -> !answers.claims.containsKey(topic))
        .forEach(topic -> answers.failures.putIfAbsent(topic, cause));
  }

  private boolean finishes(Thread worker) {
    // The first runs also load the reasoner's classes.
    long peerMillis = runs.incrementAndGet() <= WARM_UP_RUNS ? 4 * PEER_MILLIS : PEER_MILLIS;
    long limit = TimeUnit.MILLISECONDS.toNanos(isPeer ? peerMillis : SUBJECT_MILLIS);
    for (long waited = 0; waited < WALL_MILLIS; waited += POLL_MILLIS) {
      if (endsSoon(worker)) {
        return true;
      } else if (ManagementFactory.getThreadMXBean().getThreadCpuTime(worker.getId()) > limit) {
        return false;
      }
    }
    return false;
  }

  /** The peers have loops that never look at their interrupt flag. */
  @SuppressWarnings({"deprecation", "removal"})
  private static void cutOff(Thread worker, OWLReasoner reasoner) {
    if (reasoner != null) {
      reasoner.interrupt();
    }
    if (!endsSoon(worker)) {
      try {
        worker.stop();
      } catch (UnsupportedOperationException sinceJava20) {
        worker.setPriority(Thread.MIN_PRIORITY);
      }
    }
  }

  private static boolean endsSoon(Thread worker) {
    try {
      worker.join(POLL_MILLIS);
      return !worker.isAlive();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupted);
    }
  }
}
