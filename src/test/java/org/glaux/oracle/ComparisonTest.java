package org.glaux.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import org.glaux.oracle.Finding.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.semanticweb.HermiT.ReasonerFactory;
import org.semanticweb.owlapi.model.AxiomType;

class ComparisonTest {
  private static final int SEEDS = 6;

  @ParameterizedTest
  @EnumSource(Profile.class)
  void everyVariantAgreesWithHermit(Profile profile) {
    int checked = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Comparison comparison = new Comparison(RandomOntology.generate(profile, seed));
      checked += comparison.isConsistent() ? 1 : 0;
      for (Variant variant : Variant.ALL) {
        assertThat(comparison.check(variant.contestant))
            .as("%s, seed %d, %s", profile, seed, variant)
            .noneMatch(finding -> finding.verdict.isFailure());
      }
    }
    assertThat(checked)
        .as("samples that HermiT finds consistent")
        .isGreaterThanOrEqualTo(SEEDS / 3);
  }

  @Test
  void wrongAnswerIsFoundAndShrunk() {
    Contestant forgetful =
        new Contestant(
            "forgetful",
            ontology -> {
              ontology
                  .getOWLOntologyManager()
                  .removeAxioms(ontology, ontology.getAxioms(AxiomType.CLASS_ASSERTION));
              return new ReasonerFactory().createReasoner(ontology);
            },
            false);
    Finding finding = firstFailure(forgetful);
    assertThat(finding.verdict).isEqualTo(Verdict.WRONG);
    assertThat(finding.document).contains("# WRONG on ", "\n  ClassAssertion(");
    assertThat(finding.document.lines().filter(line -> line.startsWith("  "))).hasSizeLessThan(5);
  }

  @Test
  void crashIsAFailure() {
    Contestant broken =
        new Contestant(
            "broken",
            ontology -> {
              throw new IllegalStateException("out of order");
            },
            false);
    Finding finding = firstFailure(broken);
    assertThat(finding.verdict).isEqualTo(Verdict.BROKE);
    assertThat(finding.document).contains("out of order");
  }

  private static Finding firstFailure(Contestant subject) {
    for (int seed = 0; seed < SEEDS; seed++) {
      for (Finding finding :
          new Comparison(RandomOntology.generate(Profile.EL, seed)).check(subject)) {
        if (finding.verdict.isFailure()) {
          return finding;
        }
      }
    }
    throw new AssertionError("the fault went unnoticed");
  }
}
