package org.glaux.protege.driver;

import java.util.Arrays;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** A bundle that plays the scenario named by {@code -Dscenario}, and ends Protégé with 0 or 1. */
public final class Driver implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    new Thread(() -> Runtime.getRuntime().halt(play(context)), "Scenario").start();
  }

  @Override
  public void stop(BundleContext context) {}

  private static int play(BundleContext context) {
    try {
      Desk desk = new Desk();
      for (Bundle bundle : context.getBundles()) {
        if (bundle.getLocation().contains("plugins")) {
          desk.await(
              bundle.getSymbolicName() + " is ACTIVE", () -> bundle.getState() == Bundle.ACTIVE);
        }
      }
      Class.forName(System.getProperty("scenario"))
          .asSubclass(Scenario.class)
          .getConstructor()
          .newInstance()
          .play(desk);
      System.out.println("SCENARIO PASSED");
      return 0;
    } catch (Exception | AssertionError | LinkageError e) {
      Thread.getAllStackTraces()
          .forEach((thread, stack) -> System.out.println(thread + " " + Arrays.toString(stack)));
      System.out.print("SCENARIO FAILED: ");
      e.printStackTrace(System.out);
      Desk.screenshot("failure");
      return 1;
    }
  }
}
