package org.glaux.logic;

import java.util.function.IntUnaryOperator;

/**
 * One condition or conclusion of a {@link SafeRule}. A term is the variable v written as ~v, an
 * individual, or in the place of a value the VALUES concept of that one value.
 */
public final class Atom {
  /** What an atom says, with its terms in order. */
  public enum Type {
    /** An individual is in the concept. */
    CLASS,
    /** An individual has the object role to an individual. */
    LINK,
    /** An individual has the data role to a value. */
    VALUE,
    SAME,
    DIFFERENT,
    /** A value is in the data range. */
    RANGE,
    /** Values satisfy the built-in. */
    BUILT_IN
  }

  private final Type type;
  private final int predicate;
  private final String builtIn;
  private final int[] terms;

  /** The predicate is the concept, role or data range, and 0 for a type that has none. */
  public Atom(Type type, int predicate, int... terms) {
    this(type, predicate, "", terms);
  }

  public Atom(String builtIn, int... terms) {
    this(Type.BUILT_IN, 0, builtIn, terms);
  }

  private Atom(Type type, int predicate, String builtIn, int[] terms) {
    this.type = type;
    this.predicate = predicate;
    this.builtIn = builtIn;
    this.terms = terms;
  }

  public static boolean isVariable(int term) {
    return term < 0;
  }

  public Type type() {
    return type;
  }

  public int predicate() {
    return predicate;
  }

  /** Whether the predicate is a role. */
  public boolean hasRole() {
    return type == Type.LINK || type == Type.VALUE;
  }

  /** The IRI of a built-in; empty for the other types. */
  public String builtIn() {
    return builtIn;
  }

  public int arity() {
    return terms.length;
  }

  public int term(int index) {
    return terms[index];
  }

  /** Whether the term stands for a data value, not an individual. */
  public boolean isValue(int index) {
    return type == Type.RANGE || type == Type.BUILT_IN || (type == Type.VALUE && index == 1);
  }

  Atom map(IntUnaryOperator concepts, IntUnaryOperator roles, IntUnaryOperator individuals) {
    int[] mapped = terms.clone();
    for (int i = 0; i < mapped.length; i++) {
      if (!isVariable(terms[i])) {
        mapped[i] = (isValue(i) ? concepts : individuals).applyAsInt(terms[i]);
      }
    }
    int renamed = predicate;
    if (type == Type.CLASS || type == Type.RANGE) {
      renamed = concepts.applyAsInt(predicate);
    } else if (type == Type.LINK || type == Type.VALUE) {
      renamed = roles.applyAsInt(predicate);
    }
    return new Atom(type, renamed, builtIn, mapped);
  }
}
