package org.glaux.protege;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import org.glaux.api.GlauxConfiguration;
import org.glaux.owlapi.Samples;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.semanticweb.owlapi.reasoner.TimeOutException;

class ProtegeReasonerTest {
  private final Notices notices = mock(Notices.class);

  @Test
  void aStartAlsoComputesWhatPaintingAsks() {
    ProtegeReasoner reasoner = create("SubClassOf(:A :B)", GlauxConfiguration.defaults());
    reasoner.precomputeInferences(InferenceType.SAME_INDIVIDUAL);
    assertThat(reasoner.isPrecomputed(InferenceType.CLASS_HIERARCHY)).isTrue();
    assertThat(reasoner.isPrecomputed(InferenceType.OBJECT_PROPERTY_HIERARCHY)).isTrue();
  }

  @Test
  void aStartThatTimesOutIsShownAndEndsAsAnInterruption() {
    ProtegeReasoner reasoner =
        create(Samples.pigeons(16), GlauxConfiguration.defaults().withTimeOut(50));
    assertThatThrownBy(reasoner::precomputeInferences)
        .isInstanceOf(ReasonerInterruptedException.class);
    verify(notices).failed(any(), any(TimeOutException.class));
  }

  private ProtegeReasoner create(String axioms, GlauxConfiguration configuration) {
    return ProtegeReasoner.create(Samples.ontology(axioms), configuration, notices);
  }
}
