package org.glaux.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints rows as they come, in Markdown, and the geometric mean of each kind of ratio below. */
final class Table {
  private final PrintWriter out;
  private final List<String> headings;
  private final Map<String, List<Double>> ratios = new LinkedHashMap<>();

  Table(PrintWriter out, List<String> headings) {
    this.out = out;
    this.headings = headings;
    row(headings);
    row(Collections.nCopies(headings.size(), "---"));
  }

  void row(List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      out.printf(
          i == 0 ? "| %-24s " : "| %" + Math.max(9, headings.get(i).length()) + "s ", cells.get(i));
    }
    out.println("|");
    out.flush();
  }

  /** Counts the ratio towards the mean of its kind, and returns it as a cell. NaN is left out. */
  String ratio(String kind, double ratio) {
    if (!Double.isFinite(ratio) || ratio <= 0) {
      return "-";
    }
    ratios.computeIfAbsent(kind, k -> new ArrayList<>()).add(ratio);
    return String.format(Locale.ROOT, "%.2fx", ratio);
  }

  void printMeans() {
    out.println();
    ratios.forEach(
        (kind, all) ->
            out.printf(
                Locale.ROOT,
                "%s: %.2fx (geometric mean of %d; least %.2fx)%n",
                kind,
                Math.exp(all.stream().mapToDouble(Math::log).average().orElseThrow()),
                all.size(),
                Collections.min(all)));
  }
}
