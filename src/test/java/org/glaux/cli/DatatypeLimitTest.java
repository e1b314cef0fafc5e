package org.glaux.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glaux.cli.Run.glaux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatatypeLimitTest {
  @Test
  void patternsThatMeetOnlyInTheSearchStopItAtTheLimit(@TempDir Path folder) throws IOException {
    String range = "DatatypeRestriction(xsd:string xsd:pattern \"(.{%d})+\")";
    Path file =
        Files.writeString(
            folder.resolve("in.ofn"),
            "Prefix(:=<http://e.org/>) Ontology("
                + ("DataPropertyRange(:p " + String.format(range, 211) + ")")
                + ("ClassAssertion(DataSomeValuesFrom(:p " + String.format(range, 223) + ") :a))"));
    assertThat(glaux("check", file).expect(3).err).contains("xsd:pattern", "10000 states");
  }
}
