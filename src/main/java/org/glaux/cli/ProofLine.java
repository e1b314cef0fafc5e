package org.glaux.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.glaux.api.ProofStep;

/** One line of a proof that is written out as a tree, each conclusion above its premises. */
final class ProofLine {
  /** A step that lies deeper begins a new tree, so that no line drifts off the page. */
  private static final int DEEPEST = 16;

  final ProofStep step;
  final int depth;

  /** Empty if the step's premises, if any, follow this line; else where they are. */
  final String elsewhere;

  private ProofLine(ProofStep step, int depth, String elsewhere) {
    this.step = step;
    this.depth = depth;
    this.elsewhere = elsewhere;
  }

  static List<ProofLine> of(ProofStep proof) {
    List<ProofLine> lines = new ArrayList<>();
    Set<ProofStep> opened = new HashSet<>();
    Set<ProofStep> deferred = new HashSet<>();
    Deque<ProofLine> todo = new ArrayDeque<>(List.of(new ProofLine(proof, 0, "")));
    while (!todo.isEmpty()) {
      ProofLine line = todo.pop();
      List<ProofStep> premises = line.step.premises();
      if (opened.contains(line.step) && !premises.isEmpty()) {
        lines.add(new ProofLine(line.step, line.depth, "shown above"));
      } else if (line.depth > 0
          && !premises.isEmpty()
          && (line.depth == DEEPEST || deferred.contains(line.step))) {
        lines.add(new ProofLine(line.step, line.depth, "shown below"));
        if (deferred.add(line.step)) {
          todo.addLast(new ProofLine(line.step, 0, ""));
        }
      } else {
        opened.add(line.step);
        lines.add(line);
        for (int i = premises.size() - 1; i >= 0; i--) {
          todo.push(new ProofLine(premises.get(i), line.depth + 1, ""));
        }
      }
    }
    return lines;
  }

  boolean opens() {
    return elsewhere.isEmpty() && !step.premises().isEmpty();
  }

  /** A few words on how the conclusion is reached; empty for a plain inference. */
  String remark() {
    if (!elsewhere.isEmpty()) {
      return elsewhere;
    }
    switch (step.kind()) {
      case AXIOM:
        return "axiom";
      case ASSUMPTION:
        return "supposed";
      case WITNESS:
        return "there is such a thing";
      case CASES:
        return "the only case left";
      case CASE:
        return "impossible";
      default:
        return "";
    }
  }
}
