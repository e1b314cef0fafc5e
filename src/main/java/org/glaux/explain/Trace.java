package org.glaux.explain;

import java.util.EnumSet;
import java.util.List;
import org.glaux.logic.Axiom;
import org.glaux.logic.KnowledgeBase;
import org.glaux.logic.Roles;
import org.glaux.logic.TermCopier;
import org.glaux.logic.Terms;
import org.glaux.rules.Compiler;
import org.glaux.rules.Shortcut;
import org.glaux.tableau.Element;
import org.glaux.tableau.Step;

/**
 * How the tableau closes on one justification and one counterexample. Its lemmas speak in a small
 * table of terms, and {@link #original} leads back to the knowledge base's.
 */
public final class Trace {
  private final Terms terms;
  private final TermCopier original;
  private final Lemma contradiction;

  Trace(Refuter refuter, List<Axiom> module) {
    TermCopier copier = TermCopier.forAxioms(refuter.terms, module);
    KnowledgeBase base = copier.knowledgeBase(module);
    terms = base.terms();
    original = copier.reversed();
    // No shortcut: each would be a detour in the proof.
    Compiler compiler =
        new Compiler(base, EnumSet.noneOf(Shortcut.class), false, refuter.interrupt);
    Step clash = Refuter.refute(compiler.rules(), refuter.interrupt);
    if (clash == null) {
      throw new IllegalStateException("a justification does not give its entailment");
    }
    contradiction = new Lemmas(base, refuter.interrupt).of(clash);
  }

  public Lemma contradiction() {
    return contradiction;
  }

  public TermCopier original() {
    return original;
  }

  /** Whether the element is one of the domain, and neither a data value nor the engine's hub. */
  public boolean isObject(Element element) {
    return element.parent() == null
        ? element.individual() != Terms.HUB
        : element.existential() >= 0 && !Roles.isData(terms.role(element.existential()));
  }

  /** The role, in the knowledge base's terms, by which a successor's parent needs it. */
  public int roleTo(Element successor) {
    return original.role(terms.role(successor.existential()));
  }

  /** The concept, in the knowledge base's terms, that a successor was made for. */
  public int fillerOf(Element successor) {
    return original.concept(terms.filler(successor.existential()));
  }
}
