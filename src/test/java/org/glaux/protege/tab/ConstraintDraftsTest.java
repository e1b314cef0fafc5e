package org.glaux.protege.tab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConstraintDraftsTest {
  @Test
  void aLongTextFitsInPreferencesAndComesBackWhole() {
    String text = "größe: 🦉(?x) -> false\n\t".repeat(2000);

    List<String> pieces = ConstraintDrafts.split(text);

    assertThat(pieces).allMatch(piece -> piece.length() <= 8192);
    assertThat(ConstraintDrafts.join(pieces)).isEqualTo(text);
  }
}
