package org.glaux.owlapi;

import org.glaux.api.GlauxConfiguration;
import org.glaux.engine.EngineOptions;

/** A reasoner's public options, and the internal ones that tests and front ends may set. */
public final class Setup {
  private final GlauxConfiguration configuration;
  private final EngineOptions engineOptions;
  private final Guard.Runner runner;

  public Setup(GlauxConfiguration configuration) {
    this(
        configuration,
        EngineOptions.DEFAULT.withThreads(configuration.threads()),
        Guard.Runner.DIRECT);
  }

  private Setup(
      GlauxConfiguration configuration, EngineOptions engineOptions, Guard.Runner runner) {
    this.configuration = configuration;
    this.engineOptions = engineOptions;
    this.runner = runner;
  }

  /** These options, with their number of threads, replace those made from the configuration. */
  public Setup withEngineOptions(EngineOptions options) {
    return new Setup(configuration, options, runner);
  }

  public Setup withRunner(Guard.Runner other) {
    return new Setup(configuration, engineOptions, other);
  }

  GlauxConfiguration configuration() {
    return configuration;
  }

  EngineOptions engineOptions() {
    return engineOptions;
  }

  Guard.Runner runner() {
    return runner;
  }
}
