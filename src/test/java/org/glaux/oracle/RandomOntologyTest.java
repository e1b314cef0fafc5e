package org.glaux.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.profiles.OWL2DLProfile;

class RandomOntologyTest {
  @ParameterizedTest
  @EnumSource(Profile.class)
  void samplesAreOwl2DlAndRepeatable(Profile profile) {
    for (int seed = 0; seed < 20; seed++) {
      Sample sample = RandomOntology.generate(profile, seed);
      assertThat(new OWL2DLProfile().checkOntology(sample.toOntology()).getViolations()).isEmpty();
      assertThat(RandomOntology.generate(profile, seed).axioms()).isEqualTo(sample.axioms());
    }
  }

  @Test
  void documentHoldsTheAxioms() throws OWLOntologyCreationException {
    Sample sample = RandomOntology.generate(Profile.NOMINALS, 1);
    OWLOntology read =
        OWLManager.createOWLOntologyManager()
            .loadOntologyFromOntologyDocument(new StringDocumentSource(sample.toString()));
    assertThat(read.getAxioms()).isEqualTo(sample.toOntology().getAxioms());
  }
}
