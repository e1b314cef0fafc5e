package org.glaux.bench;

/** One comparison: it takes measurements, and prints them as a {@link Table} of ratios. */
interface BenchmarkCase {
  /** What {@code --cases} knows it by. */
  String name();

  void run(Benchmark benchmark) throws Exception;
}
