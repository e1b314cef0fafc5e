package org.glaux.protege.tab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;

class TextTableTest {
  @Test
  void aLongListWordsOnlyTheRowsThatAreAskedFor() {
    List<Integer> worded = new ArrayList<>();
    TextTable<Integer> list = new TextTable<>("numbers");
    list.column("Number", 100, number -> String.valueOf(worded.add(number)));

    list.show(IntStream.range(0, 10_000).boxed().collect(Collectors.toList()));
    list.select(9_999);
    list.table.getValueAt(9_999, 0);

    assertThat(worded).containsExactly(9_999);
  }

  @Test
  void htmlStaysText() {
    TextTable<String> list = new TextTable<String>("labels").column("Label", 100, label -> label);
    list.show(List.of("<html><b>bold"));

    JLabel cell = (JLabel) list.table.prepareRenderer(list.table.getCellRenderer(0, 0), 0, 0);

    assertThat(cell.getText()).isEqualTo("<html><b>bold");
    assertThat(cell.getClientProperty(BasicHTML.propertyKey)).isNull();
    assertThat(BasicHTML.isHTMLString(cell.getToolTipText())).isFalse();
  }
}
