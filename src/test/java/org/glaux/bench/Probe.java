package org.glaux.bench;

import java.util.List;

/** The part of a case that runs in a JVM of its own. It needs a constructor without parameters. */
interface Probe {
  void measure(List<String> arguments, Recorder recorder) throws Exception;
}
