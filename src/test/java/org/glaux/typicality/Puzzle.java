package org.glaux.typicality;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A tiny random theory, as text for the reasoner and as functions for an exhaustive search. */
final class Puzzle {
  static final String MARK = "Annotation(<urn:glaux:typically> \"true\"^^xsd:boolean) ";

  /** What the theory may use. */
  enum Logic {
    BOOLEAN(3, 1, 4),
    TWO_NAMES(3, 2, 4),
    ALC(2, 2, 3),
    SROIQ(2, 1, 3);

    final int atoms;
    final int names;
    final int largestDomain;

    Logic(int atoms, int names, int largestDomain) {
      this.atoms = atoms;
      this.names = names;
      this.largestDomain = largestDomain;
    }

    boolean hasRole() {
      return this == ALC || this == SROIQ;
    }
  }

  final Logic logic;
  final List<Expression[]> defaults = new ArrayList<>();
  final List<String> strictText = new ArrayList<>();
  final List<Predicate<World>> strict = new ArrayList<>();

  private final Random random;

  Puzzle(Logic logic, long seed) {
    this.logic = logic;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<Expression> sides = List.of(atom(), logic.hasRole() ? expression(1) : atom(), atom());
    for (int i = 2 + random.nextInt(2); i > 0; i--) {
      defaults.add(new Expression[] {sides.get(i - 1), expression(random.nextInt(2))});
    }
    if (random.nextInt(3) > 0) {
      Expression sub = atom();
      Expression sup = expression(1);
      state("SubClassOf(" + sub + " " + sup + ")", w -> (sub.in(w) & ~sup.in(w)) == 0);
    }
    for (int name = 0; name < logic.names; name++) {
      int element = name;
      Expression type = random.nextBoolean() ? atom() : and(atom(), expression(1));
      state("ClassAssertion(" + type + " :i" + name + ")", w -> (type.in(w) >> element & 1) == 1);
    }
    if (logic == Logic.ALC && random.nextBoolean()) {
      state("ObjectPropertyAssertion(:r :i0 :i1)", w -> (w.successors(0) & 2) != 0);
    } else if (logic == Logic.ALC && random.nextBoolean()) {
      state("TransitiveObjectProperty(:r)", World::isTransitive);
    }
  }

  String text() {
    StringBuilder text = new StringBuilder(String.join("\n", strictText));
    defaults.forEach(each -> text.append('\n').append(typically(each[0], each[1])));
    return text.toString();
  }

  static String typically(Object sub, Object sup) {
    return "SubClassOf(" + MARK + sub + " " + sup + ")";
  }

  Expression expression(int depth) {
    int kinds = logic == Logic.SROIQ ? 11 : logic.hasRole() ? 6 : 4;
    int kind = random.nextInt(depth == 0 ? 2 : kinds);
    Expression part = depth == 0 ? atom() : expression(depth - 1);
    switch (kind) {
      case 0:
        return part;
      case 1:
        return not(part);
      case 2:
        return and(part, expression(depth - 1));
      case 3:
        return not(and(part, expression(depth - 1)));
      case 4:
        return atLeast(1, false, part);
      case 5:
        return not(atLeast(1, false, part));
      case 6:
        return atLeast(1 + random.nextInt(2), true, part);
      case 7:
        return not(atLeast(1 + random.nextInt(2), random.nextBoolean(), part));
      case 8:
        return atLeast(2, false, part);
      case 9:
        return new Expression("ObjectHasSelf(:r)", w -> w.where(x -> w.successors(x) >> x & 1));
      default:
        return atLeast(1, false, new Expression("ObjectOneOf(:i0)", w -> 1));
    }
  }

  static Expression not(Expression part) {
    return new Expression("ObjectComplementOf(" + part + ")", w -> ~part.in(w) & w.everything());
  }

  static Expression and(Expression one, Expression other) {
    String text = "ObjectIntersectionOf(" + one + " " + other + " owl:Thing)";
    return new Expression(text, w -> one.in(w) & other.in(w));
  }

  private static Expression atLeast(int count, boolean inverse, Expression filler) {
    String role = inverse ? " ObjectInverseOf(:r) " : " :r ";
    return new Expression(
        (count == 1 ? "ObjectSomeValuesFrom(" : "ObjectMinCardinality(" + count)
            + role
            + filler
            + ")",
        w -> {
          int members = filler.in(w);
          return w.where(
              x -> {
                int neighbours = inverse ? w.where(y -> w.successors(y) >> x & 1) : w.successors(x);
                return Integer.bitCount(neighbours & members) >= count ? 1 : 0;
              });
        });
  }

  private Expression atom() {
    int index = random.nextInt(logic.atoms);
    return new Expression(":A" + index, w -> w.bits >> index * w.size & w.everything());
  }

  private void state(String text, Predicate<World> test) {
    strictText.add(text);
    strict.add(test);
  }

  /** Every interpretation of that size in which the strict axioms hold. */
  List<World> worlds(int size) {
    List<World> worlds = new ArrayList<>();
    int bits = logic.atoms * size + (logic.hasRole() ? size * size : 0);
    IntStream.range(0, 1 << bits)
        .mapToObj(each -> new World(size, logic.atoms, each))
        .filter(world -> strict.stream().allMatch(test -> test.test(world)))
        .forEach(worlds::add);
    return worlds;
  }

  /** An interpretation. The i-th name is the i-th element, and a set of elements is an int. */
  static final class World {
    final int size;
    private final int atoms;
    private final int bits;

    World(int size, int atoms, int bits) {
      this.size = size;
      this.atoms = atoms;
      this.bits = bits;
    }

    int everything() {
      return (1 << size) - 1;
    }

    int successors(int element) {
      return bits >> (atoms + element) * size & everything();
    }

    boolean isTransitive() {
      return IntStream.range(0, size * size)
          .filter(pair -> (successors(pair / size) >> pair % size & 1) == 1)
          .allMatch(pair -> (successors(pair % size) & ~successors(pair / size)) == 0);
    }

    int where(IntUnaryOperator bit) {
      int set = 0;
      for (int x = 0; x < size; x++) {
        set |= bit.applyAsInt(x) << x;
      }
      return set;
    }
  }

  /** A class expression. */
  static final class Expression {
    private final String text;
    private final ToIntFunction<World> members;

    Expression(String text, ToIntFunction<World> members) {
      this.text = text;
      this.members = members;
    }

    int in(World world) {
      return members.applyAsInt(world);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
