package io.github.mdagenda.fuzz;

/** Jazzer's target for the Markdown reader and its rewrites. {@code .ci/fuzz Markdown} runs it. */
public final class MarkdownFuzzer {
  private MarkdownFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Invariants.check("plan.md", bytes);
  }
}
