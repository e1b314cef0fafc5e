package org.glaux.datatype;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a regular expression in the dialect of XML Schema into postfix steps. */
final class PatternParser {
  static final int MAX_LENGTH = 20_000;
  static final int UNBOUNDED = -1;
  private static final int END = -1;

  /** What a step does with the stack of results. */
  enum Operator {
    /** Pushes the one-character words from {@code characters}. */
    CHARACTER,
    /** Joins the top {@code count} results one after another. */
    SEQUENCE,
    /** Unites the top {@code count} results. */
    CHOICE,
    /** Repeats the top result from {@code count} to {@code most} times. */
    REPEAT
  }

  /** One step of the postfix form. */
  static final class Step {
    final Operator operator;
    final CodePoints characters;
    final int count;
    final int most;

    private Step(Operator operator, CodePoints characters, int count, int most) {
      this.operator = operator;
      this.characters = characters;
      this.count = count;
      this.most = most;
    }
  }

  /** An open parenthesis, or the whole pattern. */
  private static final class Group {
    int branches;
    int pieces;
  }

  private final String pattern;
  private final List<Step> steps = new ArrayList<>();
  private int index;

  private PatternParser(String pattern) {
    this.pattern = pattern;
  }

  static List<Step> parse(String pattern) throws DatatypeException {
    if (pattern.length() > MAX_LENGTH) {
      throw new DatatypeException("an xsd:pattern may have at most " + MAX_LENGTH + " characters");
    }
    PatternParser parser = new PatternParser(pattern);
    parser.readAll();
    return parser.steps;
  }

  private void readAll() throws DatatypeException {
    Deque<Group> enclosing = new ArrayDeque<>();
    Group group = new Group();
    while (peek() != END) {
      if (skip("(")) {
        enclosing.push(group);
        group = new Group();
      } else if (skip("|")) {
        endBranch(group);
      } else {
        if (!skip(")")) {
          steps.add(new Step(Operator.CHARACTER, atom(), 0, 0));
        } else if (enclosing.isEmpty()) {
          throw error("a ) closes no group");
        } else {
          endGroup(group);
          group = enclosing.pop();
        }
        quantifier();
        group.pieces++;
      }
    }
    if (!enclosing.isEmpty()) {
      throw error("a ( is not closed");
    }
    endGroup(group);
  }

  private void endBranch(Group group) {
    add(Operator.SEQUENCE, group.pieces, 0);
    group.pieces = 0;
    group.branches++;
  }

  private void endGroup(Group group) {
    endBranch(group);
    add(Operator.CHOICE, group.branches, 0);
  }

  private void quantifier() throws DatatypeException {
    if (skip("?")) {
      add(Operator.REPEAT, 0, 1);
    } else if (skip("*")) {
      add(Operator.REPEAT, 0, UNBOUNDED);
    } else if (skip("+")) {
      add(Operator.REPEAT, 1, UNBOUNDED);
    } else if (skip("{")) {
      int least = number();
      int most = least;
      if (skip(",")) {
        most = peek() == '}' ? UNBOUNDED : number();
      }
      if (!skip("}") || (most != UNBOUNDED && most < least)) {
        throw error("a count must be {n}, {n,} or {n,m} with n <= m");
      }
      add(Operator.REPEAT, least, most);
    }
  }

  private int number() throws DatatypeException {
    int start = index;
    long number = 0;
    while (peek() >= '0' && peek() <= '9') {
      number = Math.min(Integer.MAX_VALUE, 10 * number + take() - '0');
    }
    if (index == start) {
      throw error("a number must follow {");
    }
    return (int) number;
  }

  private CodePoints atom() throws DatatypeException {
    if (skip(".")) {
      return CharacterClasses.DOT;
    } else if (skip("[")) {
      return bracketed();
    } else if ("?*+{}]".indexOf(peek()) >= 0) {
      throw error("a " + (char) take() + " here needs a backslash");
    }
    CodePoints named = namedClass();
    return named != null ? named : CodePoints.of(character());
  }

  /** After the [ of a class such as [a-z-[aeiou]], in which each group takes from the last. */
  private CodePoints bracketed() throws DatatypeException {
    Deque<CodePoints> groups = new ArrayDeque<>();
    do {
      groups.push(characterGroup());
    } while (skip("-["));
    CodePoints result = CodePoints.NONE;
    for (CodePoints group : groups) {
      if (!skip("]")) {
        throw error("a ] is missing");
      }
      result = group.minus(result);
    }
    return result;
  }

  private CodePoints characterGroup() throws DatatypeException {
    boolean negated = skip("^");
    CodePoints members = CodePoints.NONE;
    do {
      if (peek() == '[' || peek() == ']') {
        throw error("a " + (char) take() + " here needs a backslash");
      }
      CodePoints named = namedClass();
      members = members.union(named != null ? named : range());
    } while (peek() != ']' && !pattern.startsWith("-[", index));
    return negated ? members.complement() : members;
  }

  private CodePoints range() throws DatatypeException {
    int first = character();
    boolean lastHyphen = pattern.startsWith("-]", index) || pattern.startsWith("--[", index);
    if (lastHyphen || pattern.startsWith("-[", index) || !skip("-")) {
      return CodePoints.of(first);
    }
    int last = character();
    if (last < first) {
      throw error("a range runs backwards");
    }
    return CodePoints.ranges(first, last);
  }

  /** Reads an escape that stands for many characters, if one comes next. */
  private @Nullable CodePoints namedClass() throws DatatypeException {
    boolean negated = skip("\\P{");
    if (negated || skip("\\p{")) {
      int end = pattern.indexOf('}', index);
      CodePoints set = end < 0 ? null : CharacterClasses.property(pattern.substring(index, end));
      if (set == null) {
        throw error("no Unicode category or block has this name");
      }
      index = end + 1;
      return negated ? set.complement() : set;
    } else if (peek() != '\\' || index + 1 == pattern.length()) {
      return null;
    }
    CodePoints set = CharacterClasses.escape(pattern.charAt(index + 1));
    index += set == null ? 0 : 2;
    return set;
  }

  private int character() throws DatatypeException {
    if (!skip("\\")) {
      return take();
    }
    int escaped = take();
    int control = "nrt".indexOf(escaped);
    if (control >= 0) {
      return "\n\r\t".charAt(control);
    } else if (Character.isLetterOrDigit(escaped)) {
      throw error("\\" + Character.toString(escaped) + " is not an escape of XML Schema here");
    }
    return escaped;
  }

  private void add(Operator operator, int count, int most) {
    steps.add(new Step(operator, CodePoints.NONE, count, most));
  }

  private int peek() {
    return index < pattern.length() ? pattern.codePointAt(index) : END;
  }

  private int take() throws DatatypeException {
    int codePoint = peek();
    if (codePoint == END) {
      throw error("it ends too early");
    }
    index += Character.charCount(codePoint);
    return codePoint;
  }

  private boolean skip(String text) {
    boolean found = pattern.startsWith(text, index);
    index += found ? text.length() : 0;
    return found;
  }

  private DatatypeException error(String reason) {
    return new DatatypeException(
        "xsd:pattern " + Texts.quote(pattern) + ", at character " + index + ": " + reason);
  }
}
