package org.glaux.datatype;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives each variable a value from its list so that no group repeats one. One group is a matching.
 * For more, a search tests each group by matching after every step, and tries only one of the
 * unused values that are on the same lists.
 */
final class ListColouring {
  private static final int OPEN = -1;

  private final int[][] domains;
  private final Runnable checkInterrupt;
  private final int valueCount;
  private final List<int[]> groups;

  ListColouring(int[][] domains, List<int[]> groups, Runnable checkInterrupt) {
    this.domains = domains;
    this.groups = groups;
    this.checkInterrupt = checkInterrupt;
    int highest = -1;
    for (int[] domain : distinctDomains()) {
      for (int value : domain) {
        highest = Math.max(highest, value);
      }
    }
    valueCount = highest + 1;
  }

  boolean isSolvable() {
    for (int[] group : groups) {
      if (group.length == domains.length) {
        return Matching.coversAll(domains, valueCount, checkInterrupt);
      }
    }
    // Values that all differ meet every group: the usual case of many different literals.
    return Matching.coversAll(domains, valueCount, checkInterrupt) || new Search().run();
  }

  private List<int[]> distinctDomains() {
    Set<int[]> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
    Collections.addAll(distinct, domains);
    return new ArrayList<>(distinct);
  }

  private final class Search {
    private final BitSet[] rivals = new BitSet[domains.length];
    private final List<int[]> cliques = new ArrayList<>();
    private final int[] chosen = new int[domains.length];
    private final int[] uses = new int[valueCount];

    /** Equal for values that are on exactly the same lists. */
    private final int[] kinds = new int[valueCount];

    /** The values that each open variable may still take. */
    private final int[][] left = domains.clone();

    boolean run() {
      findCliques();
      sortValuesIntoKinds();
      Arrays.fill(chosen, OPEN);
      Deque<Choice> choices = new ArrayDeque<>();
      boolean feasible = cliquesCanBeMatched();
      while (true) {
        if (feasible) {
          int variable = mostConstrained();
          if (variable == OPEN) {
            return true;
          }
          choices.push(new Choice(variable, candidates(variable)));
        }
        while (!choices.isEmpty() && !advance(choices.element())) {
          choices.pop();
        }
        if (choices.isEmpty()) {
          return false;
        }
        feasible = cliquesCanBeMatched();
      }
    }

    /** Grows each group to a maximal clique, so that pairwise inequalities are matched as one. */
    private void findCliques() {
      Arrays.setAll(rivals, variable -> new BitSet());
      for (int[] group : groups) {
        checkInterrupt.run();
        BitSet members = bits(group);
        for (int variable : group) {
          rivals[variable].or(members);
          rivals[variable].clear(variable);
        }
      }
      Set<BitSet> seen = new HashSet<>();
      for (int[] group : groups) {
        checkInterrupt.run();
        BitSet clique = bits(group);
        BitSet common = (BitSet) rivals[group[0]].clone();
        for (int variable : group) {
          common.and(rivals[variable]);
        }
        for (int next = common.nextSetBit(0); next >= 0; next = common.nextSetBit(next)) {
          clique.set(next);
          common.and(rivals[next]);
        }
        if (seen.add(clique)) {
          cliques.add(clique.stream().toArray());
        }
      }
    }

    private void sortValuesIntoKinds() {
      int kindCount = 1;
      for (int[] domain : distinctDomains()) {
        IntIntHashMap renamed = new IntIntHashMap();
        for (int value : domain) {
          if (!renamed.containsKey(kinds[value])) {
            renamed.put(kinds[value], kindCount++);
          }
          kinds[value] = renamed.get(kinds[value]);
        }
      }
    }

    private int mostConstrained() {
      int best = OPEN;
      for (int variable = 0; variable < chosen.length; variable++) {
        if (chosen[variable] == OPEN
            && (best == OPEN || left[variable].length < left[best].length)) {
          best = variable;
        }
      }
      return best;
    }

    private IntArrayList candidates(int variable) {
      IntArrayList candidates = new IntArrayList();
      BitSet offeredKinds = new BitSet();
      for (int value : left[variable]) {
        if (uses[value] > 0) {
          candidates.add(value);
        } else if (!offeredKinds.get(kinds[value])) {
          offeredKinds.set(kinds[value]);
          candidates.add(value);
        }
      }
      return candidates;
    }

    /** Takes back the choice's value and tries its next; false if it has none. */
    private boolean advance(Choice choice) {
      int variable = choice.variable;
      if (chosen[variable] != OPEN) {
        uses[chosen[variable]]--;
        chosen[variable] = OPEN;
        choice.narrowed.forEach((rival, before) -> left[rival] = before);
        choice.narrowed.clear();
      }
      if (choice.tried == choice.candidates.size()) {
        return false;
      }
      int value = choice.candidates.get(choice.tried++);
      chosen[variable] = value;
      uses[value]++;
      BitSet own = rivals[variable];
      for (int rival = own.nextSetBit(0); rival >= 0; rival = own.nextSetBit(rival + 1)) {
        checkInterrupt.run();
        if (chosen[rival] == OPEN) {
          choice.narrowed.put(rival, left[rival]);
          left[rival] = Arrays.stream(left[rival]).filter(other -> other != value).toArray();
        }
      }
      return true;
    }

    private boolean cliquesCanBeMatched() {
      for (int[] clique : cliques) {
        int[][] open =
            Arrays.stream(clique)
                .filter(variable -> chosen[variable] == OPEN)
                .mapToObj(variable -> left[variable])
                .toArray(int[][]::new);
        if (!Matching.coversAll(open, valueCount, checkInterrupt)) {
          return false;
        }
      }
      return true;
    }
  }

  private static BitSet bits(int[] members) {
    BitSet bits = new BitSet();
    for (int member : members) {
      bits.set(member);
    }
    return bits;
  }

  private static final class Choice {
    final int variable;
    final IntArrayList candidates;

    /** What the rivals had left before the current candidate was taken. */
    final Map<Integer, int[]> narrowed = new HashMap<>();

    int tried;

    Choice(int variable, IntArrayList candidates) {
      this.variable = variable;
      this.candidates = candidates;
    }
  }
}
