package org.glaux.datatype;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random Boolean combinations must agree with the same combinations of their members. */
class AlgebraPropertyTest {
  private static final int ROUNDS = 150;
  private static final int LISTED = 40;
  private static final String[] BOUNDS = {
    "minInclusive", "minExclusive", "maxInclusive", "maxExclusive"
  };

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "owl:real owl:rational decimal integer byte positiveInteger boolean"
            + " ! -1^integer; 0^integer; 1/3^owl:rational; 0.5^decimal; 1^integer; 3^integer;"
            + " 127^integer; 130^integer",
        "float ! -INF^float; -1.4e-45^float; -0^float; 0^float; 4.2e-45^float; INF^float; NaN^float",
        "double ! -1^double; -0^double; 0^double; 1.7976931348623157e308^double; NaN^double",
        "dateTime dateTimeStamp ! 2000-01-01T00:00:00Z^dateTime; 2000-01-01T14:00:00^dateTime;"
            + " 2000-01-01T01:00:00+01:00^dateTime; 2000-01-02T04:00:00.5Z^dateTime",
        "date ! 2000-02-28^date; 2000-03-01^date; 2000-02-29+14:00^date; 2000-02-29+13:50^date",
        "time ! 00:00:00^time; 00:00:00+14:00^time; 23:59:59-14:00^time; 12:00:00Z^time",
        "gYearMonth ! -0001-12^gYearMonth; 0000-01Z^gYearMonth; 0000-01-00:05^gYearMonth",
        "gDay ! ---01^gDay; ---02+14:00^gDay; ---31-13:55^gDay; ---30^gDay",
        "duration dayTimeDuration yearMonthDuration ! -P1M^duration; PT0S^duration; P1M^duration;"
            + " P28D^duration; P31D^duration; P2M1D^duration; P1Y^duration"
      })
  void orderedTypes(String datatypes, String literals) {
    List<DataValue> samples = Samples.values(literals);
    List<ValueSet> atoms = new ArrayList<>();
    for (String datatype : datatypes.split(" ")) {
      atoms.add(Samples.set(datatype));
      for (DataValue bound : datatype.equals("boolean") ? List.<DataValue>of() : samples) {
        for (String facet : BOUNDS) {
          atoms.add(Samples.facet(datatype, facet, bound));
        }
      }
    }
    checkCombinations(atoms, samples);
  }

  @Test
  void textsAndBytes() {
    List<ValueSet> atoms =
        Stream.of(
                "string",
                "NCName",
                "rdf:PlainLiteral",
                "rdf:langString",
                "rdf:XMLLiteral",
                "string; pattern [ab]{0,3}",
                "string; pattern a*",
                "string; pattern .*b",
                "rdf:PlainLiteral; pattern (ab)+|😀",
                "rdf:PlainLiteral; maxLength 2^integer",
                "string; length 0^integer",
                "string; minLength 3^integer",
                "rdf:PlainLiteral; rdf:langRange en",
                "rdf:PlainLiteral; rdf:langRange *-gb",
                "anyURI; pattern [ab]?",
                "hexBinary; maxLength 0^integer",
                "hexBinary; length 1^integer")
            .map(Samples::set)
            .collect(Collectors.toList());
    checkCombinations(
        atoms,
        Samples.values(
            "^string; a; b; ab; aaa; abab; 😀; a b; ab@en^; a@en-gb^; aaa@fr-gb^; a^anyURI;"
                + " ^hexBinary; 00^hexBinary; 0^rdf:XMLLiteral"));
  }

  @Test
  void patternsAgreeWithJavaOnTheirCommonSyntax() {
    Random random = new Random(3);
    List<DataValue> words = Samples.set("string; pattern [abc]{0,4}").values(1000);
    assertThat(words).hasSize(121);
    for (int round = 0; round < ROUNDS; round++) {
      String pattern = randomPattern(random, 3);
      ValueSet set = Samples.facet("string", "pattern", TextValue.plain(pattern));
      Pattern java = Pattern.compile(pattern);
      List<DataValue> matching =
          words.stream()
              .filter(word -> java.matcher(word.lexicalForm()).matches())
              .collect(Collectors.toList());
      ValueSet shortOnes = set.intersect(Samples.set("string; pattern [abc]*; maxLength 4^byte"));
      assertThat(new HashSet<>(shortOnes.values(1000))).as(pattern).isEqualTo(Set.copyOf(matching));
    }
  }

  private static String randomPattern(Random random, int depth) {
    if (depth == 0) {
      return pick(random, List.of("a", "b", "[ab]", "[^a]", ".", ""));
    }
    String left = randomPattern(random, depth - 1);
    String right = randomPattern(random, depth - 1);
    String repeat = pick(random, List.of("?", "*", "+", "{2}", "{0,2}", "{0}", "{1,}"));
    return pick(
        random, List.of(left + right, "(" + left + "|" + right + ")", "(" + left + ")" + repeat));
  }

  private static void checkCombinations(List<ValueSet> atoms, List<DataValue> given) {
    Random random = new Random(atoms.size());
    Set<DataValue> samples = new LinkedHashSet<>(given);
    atoms.forEach(atom -> samples.addAll(atom.values(3)));
    List<ValueSet> pool = new ArrayList<>(atoms);
    given.forEach(value -> pool.add(ValueSet.of(List.of(value, pick(random, given)))));
    for (int round = 0; round < ROUNDS; round++) {
      ValueSet left = pick(random, pool);
      ValueSet right = pick(random, pool);
      ValueSet both = left.intersect(right);
      ValueSet either = left.union(right);
      ValueSet only = left.intersect(right.complement());
      Set<DataValue> probes = new LinkedHashSet<>(samples);
      for (ValueSet set : List.of(both, either, only)) {
        probes.addAll(set.values(LISTED));
      }
      checkSet(both, probes, value -> left.contains(value) && right.contains(value));
      checkSet(either, probes, value -> left.contains(value) || right.contains(value));
      checkSet(only, probes, value -> left.contains(value) && !right.contains(value));
      long cap = 100_000;
      assertThat(Math.min(cap, both.size(cap) + only.size(cap))).isEqualTo(left.size(cap));
      assertThat(only.intersect(right)).isSameAs(ValueSet.EMPTY);
      pool.add(pick(random, List.of(both, either, only, only.complement())));
    }
  }

  private static void checkSet(ValueSet set, Set<DataValue> probes, Predicate<DataValue> expected) {
    List<DataValue> listed = set.values(LISTED);
    assertThat(new HashSet<>(listed)).hasSameSizeAs(listed).hasSize((int) set.size(LISTED));
    assertThat(listed).allMatch(expected);
    assertThat(set.isEmpty()).isEqualTo(listed.isEmpty());
    assertThat(probes).allMatch(value -> set.contains(value) == expected.test(value));
    assertThat(probes).allMatch(value -> set.complement().contains(value) != expected.test(value));
    if (listed.size() < LISTED) {
      assertThat(probes).allMatch(value -> listed.contains(value) == expected.test(value));
    }
    assertThat(listed).allMatch(value -> !value.hasLiteral() || value.equals(reread(value)));
  }

  private static DataValue reread(DataValue value) {
    try {
      return Datatypes.parse(value.lexicalForm(), value.datatypeIri(), value.language());
    } catch (DatatypeException illFormed) {
      throw new AssertionError(illFormed);
    }
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
