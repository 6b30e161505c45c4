package io.github.mdagenda.fuzz;

/** Jazzer's target for Markdown with plain dates on. {@code .ci/fuzz PlainDates} runs it. */
public final class PlainDatesFuzzer {
  private PlainDatesFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Invariants.checkWithPlainDates("plan.md", bytes);
  }
}
