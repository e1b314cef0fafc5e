package org.glaux.typicality;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.glaux.logic.Interrupt;
import org.glaux.logic.SearchLimitException;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.orders.NegativeLiteralSelectionStrategy;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** A growing set of clauses, whose models leave false what they can. */
final class Clauses {
  static final int TRUE = 1;
  static final int FALSE = -1;

  /** Sat4j needs a few hundred bytes for each clause, with its share of the variables. */
  private static final long MOST_CLAUSES =
      Math.min(20_000_000, Runtime.getRuntime().maxMemory() >> 11);

  private final ISolver sat = SolverFactory.newDefault();
  private final Interrupt interrupt;
  private long count;
  private boolean contradictory;

  Clauses(Interrupt interrupt) {
    this.interrupt = interrupt;
    ((ICDCL<?>) sat).getOrder().setPhaseSelectionStrategy(new NegativeLiteralSelectionStrategy());
    sat.setTimeoutOnConflicts(Integer.MAX_VALUE);
    sat.setSearchListener(
        new SearchListenerAdapter<ISolverService>() {
          private static final long serialVersionUID = 1L;

          @Override
          public void beginLoop() {
            interrupt.check();
          }
        });
    store(new VecInt(new int[] {newVariable()}));
  }

  int newVariable() {
    int variable = sat.nextFreeVarId(true);
    sat.registerLiteral(variable);
    return variable;
  }

  int[] newVariables(int number) {
    int[] variables = new int[number];
    Arrays.setAll(variables, unused -> newVariable());
    return variables;
  }

  void add(int... clause) {
    VecInt literals = new VecInt(clause.length);
    for (int literal : clause) {
      if (literal == TRUE) {
        return;
      } else if (literal != FALSE) {
        literals.push(literal);
      }
    }
    store(literals);
  }

  /** If the condition holds, one of the literals does. */
  void some(int condition, int... literals) {
    int[] clause = Arrays.copyOf(literals, literals.length + 1);
    clause[literals.length] = -condition;
    add(clause);
  }

  /** A literal that implies both. */
  int implyingBoth(int one, int other) {
    if (one == FALSE || other == TRUE) {
      return one;
    } else if (other == FALSE || one == TRUE) {
      return other;
    }
    int both = newVariable();
    add(-both, one);
    add(-both, other);
    return both;
  }

  /** A literal that both together imply. */
  int impliedByBoth(int one, int other) {
    if (one == FALSE || other == TRUE) {
      return one;
    } else if (other == FALSE || one == TRUE) {
      return other;
    }
    int both = newVariable();
    add(-one, -other, both);
    return both;
  }

  /** If the condition holds, at least so many of the literals do. */
  void atLeast(int condition, int number, int[] literals) {
    if (number == 1 || number > literals.length) {
      some(condition, number == 1 ? literals : new int[0]);
      return;
    }
    // reached[k] implies that k of the literals so far hold.
    int[] reached = counter(number);
    for (int literal : literals) {
      for (int k = number; k > 0; k--) {
        int next = newVariable();
        add(-next, reached[k], literal);
        add(-next, reached[k], reached[k - 1]);
        reached[k] = next;
      }
    }
    add(-condition, reached[number]);
  }

  /** If the condition holds, at most so many of the literals do. */
  void atMost(int condition, int number, int[] literals) {
    if (number >= literals.length) {
      return;
    }
    // reached[k] is implied when k of the literals so far hold.
    int[] reached = counter(number);
    for (int literal : literals) {
      add(-condition, -literal, -reached[number]);
      for (int k = number; k > 0; k--) {
        int next = newVariable();
        add(-reached[k], next);
        add(-literal, -reached[k - 1], next);
        reached[k] = next;
      }
    }
  }

  boolean solve(IntArrayList assumptions) {
    interrupt.check();
    try {
      return !contradictory && sat.isSatisfiable(new VecInt(assumptions.toArray()));
    } catch (TimeoutException e) {
      throw new SearchLimitException("the SAT solver gave up on a search for minimal models");
    }
  }

  /** The value of a literal in the model last found. */
  boolean holds(int literal) {
    return sat.model(Math.abs(literal)) == (literal > 0);
  }

  private static int[] counter(int number) {
    int[] reached = new int[number + 1];
    Arrays.fill(reached, 1, number + 1, FALSE);
    reached[0] = TRUE;
    return reached;
  }

  private void store(VecInt clause) {
    if (++count % 1024 == 0) {
      interrupt.check();
    }
    if (count > MOST_CLAUSES) {
      throw new SearchLimitException(
          "the minimal semantics needs over "
              + MOST_CLAUSES
              + " clauses for this ontology; the rational one scales further");
    }
    try {
      sat.addClause(clause);
    } catch (ContradictionException e) {
      contradictory = true;
    }
  }
}
