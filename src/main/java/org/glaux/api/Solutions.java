package org.glaux.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;

/** The result of a search for changes. A cancel or a time-out gives what was found until then. */
public final class Solutions {
  private final List<Solution> list;
  private final boolean optimal;
  private final boolean complete;
  private final boolean stopped;
  private final @Nullable Conflict conflict;
  private final List<String> warnings;

  /** For Glaux's own use. */
  public Solutions(
      Collection<Solution> list,
      boolean optimal,
      boolean complete,
      boolean stopped,
      @Nullable Conflict conflict,
      Collection<String> warnings) {
    this.list = List.copyOf(list);
    this.optimal = optimal;
    this.complete = complete;
    this.stopped = stopped;
    this.conflict = conflict;
    this.warnings = List.copyOf(warnings);
  }

  /** Valid solutions, best first. If nothing needs to change, there is one, with no edits. */
  public List<Solution> list() {
    return list;
  }

  /** Whether there is a first solution, and it is proved that none is cheaper. */
  public boolean isOptimal() {
    return optimal;
  }

  /** Whether it is known that there is no further solution of the kind that was asked for. */
  public boolean isComplete() {
    return complete;
  }

  /** Whether a cancel, a time-out or a limit of size ended the search. */
  public boolean wasStopped() {
    return stopped;
  }

  /** For a repair or evolution that has no solution, why. */
  public Optional<Conflict> conflict() {
    return Optional.ofNullable(conflict);
  }

  /** What the search left out or left alone. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * The axiom that is removed by nearest to half of the solutions, if they differ in any. Marking
   * it with {@link ChangeOptions#withRight} or {@link ChangeOptions#withWrong} narrows them the
   * most.
   */
  public Optional<OWLAxiom> question() {
    Map<OWLAxiom, Integer> counts = new TreeMap<>();
    list.forEach(each -> each.removed().forEach(axiom -> counts.merge(axiom, 1, Integer::sum)));
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() < list.size())
        .min(Comparator.comparingInt(entry -> Math.abs(2 * entry.getValue() - list.size())))
        .map(Map.Entry::getKey);
  }

  @Override
  public String toString() {
    return conflict == null ? list.toString() : "no solution: " + conflict;
  }
}
