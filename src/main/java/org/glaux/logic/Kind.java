package org.glaux.logic;

/** The constructor of a concept. Each kind is followed by the kind of its complement. */
public enum Kind {
  TOP,
  BOTTOM,
  /** A class name or, below a data role, a datatype whose values are not built in. */
  ATOM,
  NOT_ATOM,
  NOMINAL,
  NOT_NOMINAL,
  AND,
  OR,
  SOME,
  ALL,
  /** At least two: smaller bounds are {@link #SOME} and {@link #TOP}. */
  AT_LEAST,
  /** At most one or more: a bound of zero is {@link #ALL}. */
  AT_MOST,
  SELF,
  NOT_SELF,
  /** A set of data values. */
  VALUES,
  NOT_VALUES,
  /** Says that its filler was recognised. It means what the filler means but is never expanded. */
  TRIGGER,
  NOT_TRIGGER,
  /** A universal restriction that has travelled to some state of its role's automaton. */
  STATE,
  NOT_STATE
}
