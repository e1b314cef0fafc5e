package org.glaux.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/**
 * A DL-safe rule: wherever the body holds of named individuals and known values, so does the head.
 * An empty head is false. Each variable for a value can be bound from the body.
 */
public final class SafeRule {
  private final List<Atom> body;
  private final List<Atom> head;
  private final int variables;

  public SafeRule(List<Atom> body, List<Atom> head, int variables) {
    this.body = List.copyOf(body);
    this.head = List.copyOf(head);
    this.variables = variables;
  }

  public List<Atom> body() {
    return body;
  }

  public List<Atom> head() {
    return head;
  }

  /** The variables are numbered from 0 to just below this. */
  public int variables() {
    return variables;
  }

  /** Whether the body has the variable in the place of an individual. */
  public boolean isIndividual(int variable) {
    for (Atom atom : body) {
      for (int i = 0; i < atom.arity(); i++) {
        if (atom.term(i) == ~variable && !atom.isValue(i)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The same rule over other ints. Data ranges and values count as concepts. */
  public SafeRule map(
      IntUnaryOperator concepts, IntUnaryOperator roles, IntUnaryOperator individuals) {
    List<Atom> newBody = new ArrayList<>(body);
    List<Atom> newHead = new ArrayList<>(head);
    newBody.replaceAll(atom -> atom.map(concepts, roles, individuals));
    newHead.replaceAll(atom -> atom.map(concepts, roles, individuals));
    return new SafeRule(newBody, newHead, variables);
  }

  /** Reports every concept, role and individual in the rule. */
  public void forEach(IntConsumer concepts, IntConsumer roles, IntConsumer individuals) {
    map(passing(concepts), passing(roles), passing(individuals));
  }

  private static IntUnaryOperator passing(IntConsumer consumer) {
    return value -> {
      consumer.accept(value);
      return value;
    };
  }
}
