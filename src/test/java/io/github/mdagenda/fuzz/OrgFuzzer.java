package io.github.mdagenda.fuzz;

/** Jazzer's target for the Org reader and its rewrites. {@code .ci/fuzz Org} runs it. */
public final class OrgFuzzer {
  private OrgFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Invariants.check("plan.org", bytes);
  }
}
