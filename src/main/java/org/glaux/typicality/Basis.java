package org.glaux.typicality;

import java.util.List;
import org.glaux.explain.Justifier;
import org.glaux.logic.Axiom;
import org.glaux.logic.KnowledgeBase;

/** An ordinary knowledge base and refutations, which stand in for a default conclusion. */
public final class Basis {
  private final KnowledgeBase knowledgeBase;
  private final Justifier justifier;
  private final List<List<Axiom>> refutations;

  Basis(KnowledgeBase knowledgeBase, Justifier justifier, List<List<Axiom>> refutations) {
    this.knowledgeBase = knowledgeBase;
    this.justifier = justifier;
    this.refutations = refutations;
  }

  /** Each default is in it under its own source. */
  public KnowledgeBase knowledgeBase() {
    return knowledgeBase;
  }

  public Justifier justifier() {
    return justifier;
  }

  /** They say too which defaults apply to whom. */
  public List<List<Axiom>> refutations() {
    return refutations;
  }

  Basis asking(List<List<Axiom>> others) {
    return new Basis(knowledgeBase, justifier, others);
  }
}
