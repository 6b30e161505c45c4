package io.github.mdagenda.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.outline.CannotEditException;
import io.github.mdagenda.outline.Document;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.ReadOptions;
import io.github.mdagenda.outline.Timestamp;
import io.github.mdagenda.outline.When;
import io.github.mdagenda.text.Edit;
import io.github.mdagenda.text.SourceFile;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every notation promises of its edits, checked by reading the edited file again. */
class TaskSyntaxContractTest {
  private static final LocalDateTime NOW = LocalDateTime.of(2026, 2, 10, 12, 0);

  static final List<String> MARKDOWN =
      List.of(
          "- [ ] Pay {TODO <2026-02-10> **<2026-02-20 17:00>** *home* @ann [#A] agenda}$",
          "Pay {<10 Feb 2026 9am> __&lt;Fri, February 20th, 2026&gt;__ agenda}$",
          "- Pay {\\<25.02.2026\\> id=pay agenda}$",
          "- [ ] Pay #home ⏫ 🛫 2026-02-08 ⏳ 2026-02-10 📅 [[2026-02-20]] ^pay",
          "- [ ] Pay [scheduled:: 2026-02-10] [due:: 2026-02-20T09:00] [id:: pay]",
          "- [ ] Pay t:2026-02-10 due:2026-02-20 today",
          "- [ ] Pay @due(2/20/2026 5:30 PM)",
          "> - [ ] Pay (Due: 20\n>   February 2026)",
          "- [ ] Pay (@2026-02-10 20:40) ⏰ 2026-02-11",
          "- [ ] Pay @{2026-02-20}",
          "- [ ] Pay @[[2026-02-20]] @@{14:30}",
          "- TODO [#B] Pay\n  SCHEDULED: <2026-02-10 Tue 7:00>\n  DEADLINE: <2026-02-20 Fri>",
          "- LATER Pay\n  DEADLINE: 2026-02-20");

  private static final List<String> ORG =
      List.of(
          "* TODO [#A] Pay :home:\nSCHEDULED: <2026-02-10 Tue 09:00> DEADLINE: <2026-02-20 Fr -3d>",
          "* TODO Pay\n<2026-02-10>\n<2026-02-20 Fri 24:00>");

  static Stream<Arguments> tasks() {
    return Stream.of("\n", "\r\n")
        .flatMap(
            newline ->
                Stream.concat(
                    MARKDOWN.stream()
                        .map(
                            task -> among("a.md", "- [ ] Other due:2026-01-01\n\n", task, newline)),
                    ORG.stream()
                        .map(
                            task ->
                                among(
                                    "a.org", "* TODO Other\n<2026-01-01 Thu>\n", task, newline))));
  }

  @Test
  void theExamplesCoverEveryNotationThatIsOnByDefault() {
    assertThat(
            tasks()
                .map(
                    task ->
                        read((String) task.get()[0], (String) task.get()[1])
                            .items()
                            .get(1)
                            .notation()))
        .containsAll(ReadOptions.DEFAULT.notations());
  }

  @ParameterizedTest
  @MethodSource("tasks")
  void finishingChangesOnlyTheState(String path, String text) throws CannotEditException {
    Document before = read(path, text);
    Item task = before.items().get(1);
    Item after = edited(before, before.syntaxOf(task).finish(NOW.toLocalDate(), NOW));
    assertThat(after.status()).isEqualTo(Item.Status.DONE);
    assertThat(dates(after)).isEqualTo(dates(task));
  }

  @ParameterizedTest
  @MethodSource("tasks")
  void settingADateChangesOnlyThatDate(String path, String text) throws CannotEditException {
    Document before = read(path, text);
    Item task = before.items().get(1);
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      int index = round % task.timestamps().size();
      Timestamp old = task.timestamps().get(index);
      LocalDate day = LocalDate.of(2026, 3, 1).plusDays(random.nextInt(700));
      LocalTime time =
          random.nextBoolean() ? null : LocalTime.of(random.nextInt(24), random.nextInt(2) * 30);
      List<String> expected = new ArrayList<>(dates(task));
      expected.set(index, date(old, day, time == null ? old.time() : time));
      Item after = edited(before, before.syntaxOf(task).setDate(old, new When(day, time)));
      assertThat(dates(after)).isEqualTo(expected);
      assertThat(after.state()).isEqualTo(task.state());
      assertThat(after.status()).isEqualTo(Item.Status.OPEN);
    }
  }

  /** The task after {@code edits}, which must leave all but its state and dates as they were. */
  private static Item edited(Document before, List<Edit> edits) {
    SourceFile source = before.source();
    Item task = before.items().get(1);
    String text = Edit.apply(source.text(), edits);
    Document after = read(before.path(), text);
    assertThat(text)
        .startsWith(source.text().substring(0, source.lineStart(task.line())))
        .endsWith(source.text().substring(source.lineEnd(task.lastLine())));
    assertThat(text.replace(source.newline(1), "")).doesNotContain("\r", "\n");
    assertThat(after.diagnostics())
        .as(text)
        .allMatch(problem -> problem.message().contains("after the deadline"));
    assertThat(after.items())
        .as(text)
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields(
            "line", "lastLine", "state", "status", "timestamps")
        .isEqualTo(before.items());
    return after.items().get(1);
  }

  private static List<String> dates(Item item) {
    return item.timestamps().stream().map(one -> date(one, one.date(), one.time())).toList();
  }

  private static String date(Timestamp timestamp, LocalDate day, LocalTime time) {
    return timestamp.kind() + " " + day + " " + time + " " + timestamp.warningDays();
  }

  private static Arguments among(String path, String other, String task, String newline) {
    return Arguments.of(path, (other + task + "\n\n" + other).replace("\n", newline));
  }

  private static Document read(String path, String text) {
    return Readers.read(SourceFile.of(path, text), ReadOptions.DEFAULT);
  }
}
