package org.glaux.logic;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One statement over the ints of a {@link Terms}. A user's axiom becomes one or more of these,
 * which share its number as their {@link #source}.
 *
 * <p>The other axioms of OWL are spelt with these: a domain is {@code ∃r.⊤ ⊑ C}, a range {@code ⊤ ⊑
 * ∀r.C}, functionality {@code ⊤ ⊑ ≤1 r}, reflexivity {@code ⊤ ⊑ ∃r.Self}, asymmetry the
 * disjointness of a role and its inverse, sameness {@code a : {b}}, difference the disjointness of
 * nominals, a data assertion {@code a : ∃p.{v}} and a negative assertion {@code a : ∀r.¬{b}}.
 */
public final class Axiom {
  /** The source of a statement that holds by definition or is part of a question. */
  public static final int NO_SOURCE = -1;

  /** The form of a statement, with the order of its arguments. */
  public enum Form {
    /** Subclass, superclass. */
    SUBCLASS,
    /** Two concepts. */
    EQUIVALENT,
    /** Concepts that are pairwise disjoint. */
    DISJOINT,
    /** A chain of one or more roles, then the role that includes it. */
    SUBROLE,
    /** Two simple roles. */
    DISJOINT_ROLES,
    /** Individual, concept. */
    CLASS_ASSERTION,
    /** Object role, subject, object. */
    ROLE_ASSERTION,
    /** Concept, then the object and data roles that identify its named members. */
    KEY,
    /** Atom, data range. An atom has one definition at most, and definitions form no cycle. */
    DATATYPE_DEFINITION,
    /** No arguments: see {@link #rule}. */
    RULE
  }

  private final Form form;
  private final int source;
  private final int[] arguments;
  private final @Nullable SafeRule rule;

  /** Takes over {@code arguments}, which the caller must not change afterwards. */
  public Axiom(Form form, int source, int... arguments) {
    this.form = form;
    this.source = source;
    this.arguments = arguments;
    this.rule = null;
  }

  public Axiom(SafeRule rule, int source) {
    this.form = Form.RULE;
    this.source = source;
    this.arguments = new int[0];
    this.rule = rule;
  }

  /** The content of a {@link Form#RULE}. */
  public SafeRule rule() {
    return Objects.requireNonNull(rule, "only a RULE has one");
  }

  /** The same statement from another source. */
  public Axiom withSource(int other) {
    return rule == null ? new Axiom(form, other, arguments) : new Axiom(rule, other);
  }

  public Form form() {
    return form;
  }

  public int source() {
    return source;
  }

  public int arity() {
    return arguments.length;
  }

  public int argument(int index) {
    return arguments[index];
  }

  public int last() {
    return arguments[arguments.length - 1];
  }

  public int[] arguments() {
    return arguments.clone();
  }

  @Override
  public String toString() {
    return form + Arrays.toString(arguments);
  }
}
