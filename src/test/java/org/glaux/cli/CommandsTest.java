package org.glaux.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.glaux.cli.Run.glaux;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final String ZOO = "ontologies/zoo.omn";
  private static final String PETS = "ontologies/pets.ofn";

  @TempDir Path folder;

  private Path ontology(CharSequence axioms) throws IOException {
    return Files.writeString(
        folder.resolve("in.ofn"), "Prefix(:=<http://e.org/>) Ontology(" + axioms + ")");
  }

  @Test
  void classifyUnfoldsEachClassOnce() throws IOException {
    Path diamond =
        ontology(
            "SubClassOf(:C :A) SubClassOf(:C :B) EquivalentClasses(:C :D) ClassAssertion(:D :i) SubClassOf(:E owl:Nothing)");
    assertThat(glaux("classify", diamond).expect(0).out.lines())
        .containsExactly(
            "owl:Thing",
            "  A",
            "    C = D",
            "      - i",
            "  B",
            "    C = D (see above)",
            "Unsatisfiable classes (1)",
            "  E");
  }

  @Test
  void classifyGivesParentsAndTypesAsJson() {
    JsonObject result = glaux("classify", PETS, "--format", "JSON").expect(0).json();
    assertThat(result.getAsJsonArray("classes").get(0).toString())
        .isEqualTo(
            "{\"iri\":\"http://example.org/pets#Cat\",\"name\":\"Cat\",\"equivalents\":[],\"parents\":[\"http://example.org/pets#Pet\"]}");
    assertThat(result.getAsJsonArray("individuals").get(1).toString())
        .contains("#kevin", "#NatureLover");
  }

  @Test
  void classifyWritesAnOntologyWithTheSameHierarchy() {
    Path inferred = folder.resolve("inferred.ttl.gz");
    glaux("classify", ZOO, "-o", inferred).expect(0);
    assertThat(glaux("classify", inferred).out)
        .contains("'young animal'")
        .isEqualTo(glaux("classify", ZOO).out);
    assertThat(glaux("classify", inferred, "-o", inferred).expect(2).err).contains("is an input");
  }

  @Test
  void aDeepHierarchyIsPrintedInLinearSpace() throws IOException {
    String chain =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "SubClassOf(:C" + (i + 1) + " :C" + i + ")")
            .collect(Collectors.joining());
    assertThat(glaux("classify", ontology(chain)).expect(0).out)
        .contains("[10001] C10000")
        .hasSizeLessThan(1_000_000);
  }

  @Test
  void queryListsFourKindsOfAnswer() {
    assertThat(glaux("query", ZOO, "Animal and eats some Animal").expect(0).out.lines())
        .containsExactly(
            "Equivalents (1)",
            "  Carnivore",
            "Superclasses (1)",
            "  Animal",
            "Subclasses (1)",
            "  Owl",
            "Instances (1)",
            "  hoot");
    assertThat(
            glaux("query", ZOO, "Animal", "--direct", "--format", "json")
                .json()
                .get("subclasses")
                .toString())
        .contains("#Bird")
        .doesNotContain("#Owl");
    assertThat(glaux("query", ZOO, "Animal and Plant").expect(0).out).startsWith("Unsatisfiable");
  }

  @Test
  void entailsAnswersWithAWordAndAStatus() {
    assertThat(glaux("entails", PETS, "kevin Type NatureLover").expect(0).out.trim())
        .isEqualTo("yes");
    assertThat(glaux("entails", PETS, "Pet SubClassOf Cat").expect(1).out.trim()).isEqualTo("no");
    assertThat(glaux("entails", PETS, "kevin Type Pett").expect(2).err)
        .contains("did you mean Pet?");
  }

  @Test
  void checkFindsFaults() throws IOException {
    glaux("check", PETS).expect(0);
    assertThat(glaux("check", ZOO).expect(1).out).contains("EmperorPenguin");
    assertThat(glaux("check", ontology("ObjectPropertyDomain(:r owl:Nothing)")).expect(1).out)
        .containsPattern("\\br\\b");
  }

  @Test
  void everyCommandSaysWhenTheOntologyIsInconsistent() throws IOException {
    Path file = ontology("ClassAssertion(:A :i) SubClassOf(:A owl:Nothing)");
    assertThat(glaux("check", file).expect(1).out).contains("inconsistent");
    assertThat(glaux("query", file, "A").expect(1).out).contains("inconsistent");
    assertThat(
            glaux("classify", file, "--format", "json")
                .expect(1)
                .json()
                .get("consistent")
                .getAsBoolean())
        .isFalse();
    assertThat(glaux("entails", file, "i Type not A").expect(0).err).contains("inconsistent");
  }

  @Test
  void anAxiomOutsideOwl2DlIsNamedOrRefused() throws IOException {
    Path file =
        ontology("TransitiveObjectProperty(:r) FunctionalObjectProperty(:r) SubClassOf(:A :B)");
    Run lenient = glaux("entails", file, "A SubClassOf B", "--format", "json").expect(0);
    assertThat(lenient.err).contains("warning: ", "Functional: r");
    assertThat(lenient.json().get("warnings").toString())
        .contains("FunctionalObjectProperty(<http://e.org/r>)", "\"treatment\":\"set_aside\"");
    assertThat(glaux("entails", file, "A SubClassOf B", "--strict").expect(2).err)
        .contains("Functional: r", "--strict");
  }

  @Test
  void aJsonFieldOfDefaultsHasOneShape() {
    String birds = "ontologies/birds.ofn";
    assertThat(glaux("defaults", birds, "--format", "json").json().keySet())
        .containsExactly("consistent", "byRank", "warnings");
    assertThat(glaux("defaults", birds, "Penguin", "--format", "json").json().get("ranks"))
        .hasToString("[1]");
  }

  @Test
  void aQuestionOutsideOwl2DlIsBadInput() throws IOException {
    Path file = ontology("TransitiveObjectProperty(:r) SubClassOf(:A :B)");
    assertThat(glaux("query", file, "r max 1").expect(2).err).contains("simple");
    assertThat(glaux("entails", file, "A SubClassOf r max 1").expect(2).err).contains("simple");
  }

  @Test
  void theTimeLimitGivesStatusThree() throws IOException {
    // Thirteen pigeons in twelve holes, which no resolution proof settles quickly.
    StringBuilder pigeons = new StringBuilder();
    for (int pigeon = 0; pigeon < 13; pigeon++) {
      StringBuilder holes = new StringBuilder();
      for (int hole = 0; hole < 12; hole++) {
        holes.append(" :P" + pigeon + "H" + hole);
        for (int other = 0; other < pigeon; other++) {
          pigeons.append(
              "DisjointClasses(:P" + pigeon + "H" + hole + " :P" + other + "H" + hole + ")");
        }
      }
      pigeons.append("ClassAssertion(ObjectUnionOf(" + holes + ") :i)");
    }
    assertThat(glaux("classify", ontology(pigeons), "--timeout", "0.3").expect(3).err)
        .contains("time limit");
  }

  @ParameterizedTest
  @CsvSource({
    "clasify x, Did you mean: glaux classify",
    "classify, Missing required parameter",
    "classify nowhere.owl, nowhere.owl: no such file",
    "classify ontologies, is a folder",
    "classify x --threads 0, --threads must be",
    "classify x --timeout -1, --timeout must be",
    "classify x --format html, has no html format",
    "repair ontologies/zoo.omn --all --limit 2, give --all or --limit",
  })
  void badUsageGivesStatusTwoAndNoTrace(String arguments, String message) {
    Run run = glaux((Object[]) arguments.split(" ")).expect(2);
    assertThat(run.err).contains(message).doesNotContain("\tat ");
    assertThat(run.out).isEmpty();
  }

  @Test
  void debugShowsTheTrace() {
    assertThat(glaux("classify", "nowhere.owl", "--debug").expect(2).err)
        .contains("\tat org.glaux");
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 0, ''",
    "No space left on device, 3, error: the results were not written: No space left on device"
  })
  void lostOutputIsAnErrorUnlessTheReaderLeft(String cause, int status, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(new String[] {"classify", PETS}, failing, err)).isEqualTo(status);
    assertThat(err.toString(UTF_8).trim()).isEqualTo(message);
  }

  @Test
  void theProgressBarIsErasedBeforeAMessage() {
    ProgressBar bar = new ProgressBar();
    bar.reasonerTaskStarted("Classifying");
    bar.reasonerTaskProgressChanged(1, 2);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(OutputStream.nullOutputStream(), err, true);
    terminal.showStatus(bar.line(3));
    terminal.warn("w");
    assertThat(err.toString(UTF_8))
        .startsWith(
            "\r\033[KClassifying ["
                + "#".repeat(15)
                + " ".repeat(15)
                + "] 50% 3 s\r\033[Kwarning: w");
  }
}
