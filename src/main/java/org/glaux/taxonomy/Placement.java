package org.glaux.taxonomy;

import static org.glaux.logic.Terms.not;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.glaux.rules.Recogniser;
import org.glaux.saturation.Context;
import org.glaux.tableau.Question;
import org.glaux.tableau.Tableau;

/** Finds the place of a class expression in a finished hierarchy. */
public final class Placement {
  private final Prover prover;
  private final Taxonomy taxonomy;

  public Placement(Prover prover, Taxonomy taxonomy) {
    this.prover = prover;
    this.taxonomy = taxonomy;
  }

  /** The nodes at or above the concept. */
  public int[] subsumers(int concept) {
    if (taxonomy.node(concept) >= 0) {
      return taxonomy.withAncestors(taxonomy.node(concept));
    }
    prover.prepareDenials();
    prover.prepare(concept);
    int[] atoms = new Subsumers(prover, prover.tableauFor(concept), atom -> null).of(concept);
    if (atoms == null) {
      return taxonomy.withAncestors(taxonomy.bottom());
    }
    return taxonomy.withAncestors(
        IntStream.concat(IntStream.of(taxonomy.top()), Arrays.stream(atoms).map(taxonomy::node))
            .toArray());
  }

  /** The nodes at or below the concept. */
  public int[] subsumees(int concept) {
    if (taxonomy.node(concept) >= 0) {
      return taxonomy.withDescendants(taxonomy.node(concept));
    }
    Recogniser recogniser = prover.recogniser(concept);
    int[] order = taxonomy.topDown();
    boolean[] inside = new boolean[order.length];
    boolean[] outside = new boolean[order.length];
    for (int node : order) {
      prover.interrupt.check();
      Context context = prover.context(taxonomy.members(node)[0]);
      inside[node] =
          node == taxonomy.bottom()
              || any(taxonomy.parents(node), inside)
              || (context != null && context.label().has(recogniser.sure()));
      outside[node] =
          context != null && context.isComplete() && !context.label().has(recogniser.possible());
    }
    Tableau tableau = null;
    for (int i = order.length - 1; i >= 0; i--) {
      int node = order[i];
      outside[node] |= any(taxonomy.children(node), outside);
      if (!inside[node] && !outside[node]) {
        tableau = tableau == null ? prover.tableauFor(concept) : tableau;
        outside[node] =
            tableau.test(
                prover.probe(taxonomy.members(node)[0]).assume(Question.PROBE, not(concept)));
        inside[node] = !outside[node];
      }
    }
    return Arrays.stream(order).filter(node -> inside[node]).toArray();
  }

  private static boolean any(int[] nodes, boolean[] marked) {
    for (int node : nodes) {
      if (marked[node]) {
        return true;
      }
    }
    return false;
  }
}
