package org.glaux.asp;

import com.carrotsearch.hppc.IntHashSet;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.glaux.logic.Interrupt;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** The completion of a program inside Sat4j. The program is tight, so both have the same models. */
final class Completion {
  /** A larger core is nearly always one long clause, from which nothing can be dropped. */
  private static final int MAX_SHRUNK = 200;

  private final ISolver sat = SolverFactory.newDefault();
  private final Interrupt interrupt;
  private final int[] choices;
  private boolean contradictory;

  Completion(Program<?> program, Interrupt interrupt) {
    this.interrupt = interrupt;
    choices = program.choices();
    // A limit in conflicts, unlike the default one in seconds, starts no timer thread.
    sat.setTimeoutOnConflicts(Integer.MAX_VALUE);
    sat.setSearchListener(new Watch(interrupt));
    sat.newVar(program.atomCount());
    for (int atom = 1; atom <= program.atomCount(); atom++) {
      sat.registerLiteral(atom);
    }
    program.definitions().forEach(this::define);
    for (int[] clause : program.clauses()) {
      interrupt.check();
      add(clause);
    }
  }

  private void define(int atom, List<int[]> bodies) {
    int[] supports = new int[bodies.size() + 1];
    int count = 0;
    for (int[] body : bodies) {
      int support = newVariable();
      int[] fires = new int[body.length + 1];
      for (int i = 0; i < body.length; i++) {
        add(-support, body[i]);
        fires[i] = -body[i];
      }
      fires[body.length] = atom;
      add(fires);
      supports[count++] = support;
    }
    supports[count] = -atom;
    add(supports);
  }

  int newVariable() {
    int variable = sat.nextFreeVarId(true);
    sat.registerLiteral(variable);
    return variable;
  }

  void add(int... clause) {
    try {
      sat.addClause(new VecInt(clause.clone()));
    } catch (ContradictionException e) {
      contradictory = true;
    }
  }

  boolean isSatisfiable(int... assumptions) {
    interrupt.check();
    try {
      return !contradictory && sat.isSatisfiable(new VecInt(assumptions.clone()));
    } catch (TimeoutException e) {
      throw new IllegalStateException("Sat4j stopped at a limit that was not set", e);
    }
  }

  /** The true choices of the model last found. */
  BitSet model() {
    BitSet model = new BitSet();
    for (int choice : choices) {
      model.set(choice, sat.model(choice));
    }
    return model;
  }

  /** The choices, least name first. */
  int[] choices() {
    return choices;
  }

  /**
   * After a failed call on satisfiable clauses: assumptions that cannot all hold. Each is dropped
   * if the others suffice, since a needless one weakens every later bound.
   */
  int[] smallCore() {
    int[] core = core();
    IntHashSet needed = new IntHashSet();
    while (core.length > 1 && core.length <= MAX_SHRUNK) {
      int tried = IntStream.of(core).filter(each -> !needed.contains(each)).findFirst().orElse(0);
      if (tried == 0) {
        break;
      } else if (!isSatisfiable(IntStream.of(core).filter(each -> each != tried).toArray())) {
        core = core();
      } else {
        needed.add(tried);
      }
    }
    return core;
  }

  private int[] core() {
    IVecInt explanation = sat.unsatExplanation();
    if (explanation == null || explanation.isEmpty()) {
      throw new IllegalStateException("Sat4j blames no assumption");
    }
    int[] core = new int[explanation.size()];
    explanation.copyTo(core);
    return IntStream.of(core).distinct().toArray();
  }

  /** Unwinds the search from within; the solver is not used again afterwards. */
  private static final class Watch extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;
    private final transient Interrupt interrupt;

    Watch(Interrupt interrupt) {
      this.interrupt = interrupt;
    }

    @Override
    public void beginLoop() {
      interrupt.check();
    }
  }
}
