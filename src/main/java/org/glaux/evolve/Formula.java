package org.glaux.evolve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A term, or arithmetic on terms, in postfix order. */
final class Formula {
  /** Marks a step that pushes a term; any other is one of + - * / % on the last two. */
  static final char TERM = 't';

  /** Keeps repeated squaring from eating the memory. */
  private static final int MAX_DIGITS = 1000;

  private final String steps;
  private final int[] terms;

  Formula(String steps, int... terms) {
    this.steps = steps;
    this.terms = terms;
  }

  static Formula of(int term) {
    return new Formula(String.valueOf(TERM), term);
  }

  boolean isTerm() {
    return steps.length() == 1;
  }

  /** The first term, which for {@link #isTerm} is all. */
  int term() {
    return terms[0];
  }

  IntStream terms() {
    return IntStream.of(terms);
  }

  boolean isBound(int[] binding) {
    for (int term : terms) {
      if (Atom.valueOf(term, binding) == Symbols.NONE) {
        return false;
      }
    }
    return true;
  }

  /** Null if a term is no number or a divisor is zero. Integers divide towards zero. */
  @Nullable BigDecimal number(int[] binding, Symbols symbols) {
    Deque<BigDecimal> stack = new ArrayDeque<>(terms.length);
    int next = 0;
    for (int i = 0; i < steps.length(); i++) {
      BigDecimal result =
          steps.charAt(i) == TERM
              ? symbols.magnitude(Atom.valueOf(terms[next++], binding))
              : apply(steps.charAt(i), stack.pop(), stack.pop());
      if (result == null || (!isTerm() && result.precision() > MAX_DIGITS)) {
        return null;
      }
      stack.push(result);
    }
    return stack.pop();
  }

  int symbol(int[] binding, Symbols symbols) {
    if (isTerm()) {
      return Atom.valueOf(term(), binding);
    }
    BigDecimal number = number(binding, symbols);
    int generation = terms().map(t -> symbols.generation(Atom.valueOf(t, binding))).max().orElse(0);
    return number == null ? Symbols.NONE : symbols.computed(number, generation + 1);
  }

  private static @Nullable BigDecimal apply(char operator, BigDecimal right, BigDecimal left) {
    if (operator == '+') {
      return left.add(right);
    } else if (operator == '-') {
      return left.subtract(right);
    } else if (operator == '*') {
      return left.multiply(right);
    } else if (right.signum() == 0) {
      return null;
    } else if (operator == '%') {
      return left.remainder(right);
    }
    return isInteger(left) && isInteger(right)
        ? left.divideToIntegralValue(right)
        : left.divide(right, MathContext.DECIMAL128);
  }

  static boolean isInteger(BigDecimal number) {
    return number.stripTrailingZeros().scale() <= 0;
  }
}
