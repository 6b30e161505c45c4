package io.github.mdagenda.bot.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** What must be true of the files. */
record FileChecks(Scene scene) {

  /** Holds after every act, even after a run that was killed. */
  void always() {
    for (Chore chore : scene.chores) {
      if (!chore.deleted) {
        nothingIsLostOrCut(chore);
        onlyAPersonsClosingFinishes(chore);
      }
    }
  }

  void afterCleanRun() {
    scene.promises.done.forEach(
        (chore, done) -> assertThat(chore.stage.done()).as("%s is done", chore).isEqualTo(done));
    scene.promises.toMoveOn.forEach(
        (chore, old) -> {
          assertThat(chore.stage).as("the finished repeat %s", chore).isNotEqualTo(old);
          assertThat(chore.stage.done()).as("the repeat %s has ended", chore).isFalse();
        });
    TaskFiles.MARKDOWN.forEach(this::progressIsTrue);
  }

  private void nothingIsLostOrCut(Chore chore) {
    List<String> entries = scene.files.entries(chore);
    for (String line : chore.linesBelow) {
      assertThat(String.join("", entries)).as("the lines below %s", chore).contains("\n" + line);
    }
    assertThat(entries.stream().filter(entry -> !chore.writer.isDone(entry)))
        .as("open entries of %s", chore)
        .hasSizeLessThan(2);
    assertThat(words(scene.files.current(chore)))
        .as("the title of %s", chore)
        .contains(chore.title());
    if (chore.wrapped) {
      assertThat(entries)
          .as("the wrapped title of %s", chore)
          .allMatch(entry -> words(entry).contains(words(Chore.WRAPPED_END)));
    }
  }

  private void onlyAPersonsClosingFinishes(Chore chore) {
    Chore.Stage written = scene.files.stage(chore);
    if (chore.mayBeFinished) {
      chore.stage = written;
    } else {
      assertThat(written)
          .as("%s, whose issue nobody closed as completed", chore)
          .isEqualTo(chore.stage);
    }
  }

  private void progressIsTrue(String path) {
    String section = scene.repository.file(path).split("# Second", -1)[0];
    int ticked = section.split("- \\[x]", -1).length - 1;
    int boxes = section.split("- \\[", -1).length - 1;
    assertThat(section).contains("{%s/%s todo}$".formatted(ticked, boxes));
  }

  private static String words(String text) {
    return text.replaceAll("\\s+", " ");
  }
}
