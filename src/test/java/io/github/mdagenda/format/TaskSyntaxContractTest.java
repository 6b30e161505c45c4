package io.github.mdagenda.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.SourceFile;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

  private static final List<String> PLAIN_WITH_BOX =
      List.of(
          "- [ ] Pay by 20 February 2026",
          "- [ ] 2026-02-20: Pay",
          "- [ ] Pay by Friday, February 20th, 2026 at 5pm",
          "- [ ] Pay by 2/20/2026",
          "- [ ] Pay by ~~January 30~~ February 20, 2026",
          "- [ ] Miete zahlen bis 20.02.2026",
          "- [ ] Payer avant le 20 février 2026",
          "- [ ] 付款 截止 2026年2月20日");

  private static final List<String> PLAIN_WITHOUT_BOX =
      List.of(
          "Please pay by 20 February 2026.",
          "- Pay the rent, due Feb 20, 2026",
          "## Rent (due 2026-02-20)\n\n## Later",
          "| Task | Deadline |\n|---|---|\n| Pay | 20 Feb 2026 |",
          "| Milestone | Date |\n|---|---|\n| Pay | 2026-02-20 |");

  private static final ReadOptions WITH_PLAIN_DATES = ReadOptions.DEFAULT.with(Notation.PLAIN);

  /** A file whose second task is the one to edit. */
  record Example(String path, String text, ReadOptions options) {
    Document read() {
      return DocumentReaders.read(SourceFile.of(path, text), options);
    }

    Task task() {
      return read().tasks().get(1);
    }

    TaskSyntax syntax() {
      Document document = read();
      return document.syntaxOf(document.tasks().get(1));
    }
  }

  static Stream<Example> tasks() {
    return Stream.concat(tasksWithAState(), plainDatesWithoutABox());
  }

  /** A notation keeps its promises whether or not plain dates are read too. */
  static Stream<Example> tasksWithAState() {
    return Stream.of(
            among("a.md", MARKDOWN, ReadOptions.DEFAULT),
            among("a.md", MARKDOWN, WITH_PLAIN_DATES),
            among("a.md", PLAIN_WITH_BOX, WITH_PLAIN_DATES),
            among("a.org", ORG, ReadOptions.DEFAULT))
        .flatMap(examples -> examples);
  }

  static Stream<Example> plainDatesWithoutABox() {
    return among("a.md", PLAIN_WITHOUT_BOX, WITH_PLAIN_DATES);
  }

  static Stream<Example> plainDates() {
    return Stream.concat(among("a.md", PLAIN_WITH_BOX, WITH_PLAIN_DATES), plainDatesWithoutABox());
  }

  @Test
  void theExamplesCoverEveryNotation() {
    assertThat(tasks().map(example -> example.task().notation())).contains(Notation.values());
  }

  @ParameterizedTest
  @MethodSource("tasks")
  void aTaskEqualsItselfInTheWholeOutlineAndInASecondParse(Example example)
      throws CannotEditException {
    // The first reading of Markdown leaves out list items that hold no task, and the outline has
    // them.
    String above =
        DocumentReaders.isOrg(example.path())
            ? "* Home\n- no task\n"
            : "# Home\n\n- no task\n- parent\n  - no task\n  - [ ] Child due:2026-01-02\n\n## Bills\n\n";
    Example nested = new Example(example.path(), above + example.text(), example.options());
    Document first = nested.read();
    Document second = nested.read();

    List<Task> inOutline =
        Node.flatten(first.nodes()).stream().map(Node::task).filter(Objects::nonNull).toList();

    assertThat(first.tasks())
        .hasSizeGreaterThanOrEqualTo(3)
        .isEqualTo(inOutline)
        .hasSameHashCodeAs(inOutline)
        .isEqualTo(second.tasks());
    for (int i = 0; i < inOutline.size(); i++) {
      Task own = second.tasks().get(i);
      assertThat(second.syntaxOf(inOutline.get(i)).finish(NOW.toLocalDate(), NOW))
          .isEqualTo(first.syntaxOf(own).finish(NOW.toLocalDate(), NOW));
      assertThat(second.notesOf(inOutline.get(i))).isEqualTo(first.notesOf(own));
    }
  }

  @ParameterizedTest
  @MethodSource("tasksWithAState")
  void finishingChangesOnlyTheState(Example example) throws CannotEditException {
    Task after = edited(example, example.syntax().finish(NOW.toLocalDate(), NOW));
    assertThat(after.status()).isEqualTo(Task.Status.DONE);
    assertThat(dates(after)).isEqualTo(dates(example.task()));
  }

  @ParameterizedTest
  @MethodSource("plainDatesWithoutABox")
  void aPlainDateWithoutABoxFinishesWithNoEdit(Example example) throws CannotEditException {
    assertThat(example.task().notation()).isEqualTo(Notation.PLAIN);
    assertThat(example.syntax().finish(NOW.toLocalDate(), NOW)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("plainDates")
  void aPlainDateRefusesANewTimeOfDay(Example example) {
    Timestamp old = example.task().timestamps().get(0);
    When to = new When(LocalDate.of(2026, 3, 20), LocalTime.of(8, 15));
    assertThatThrownBy(() -> example.syntax().setDate(old, to))
        .isInstanceOf(CannotEditException.class)
        .hasMessageContaining("give only a day");
  }

  @ParameterizedTest
  @MethodSource("tasks")
  void settingADateChangesOnlyThatDate(Example example) throws CannotEditException {
    Task task = example.task();
    TaskSyntax syntax = example.syntax();
    boolean takesATime = task.notation() != Notation.PLAIN;
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      int index = round % task.timestamps().size();
      Timestamp old = task.timestamps().get(index);
      LocalDate day = LocalDate.of(2026, 3, 1).plusDays(random.nextInt(700));
      LocalTime time =
          takesATime && random.nextBoolean()
              ? LocalTime.of(random.nextInt(24), random.nextInt(2) * 30)
              : null;
      List<String> expected = new ArrayList<>(dates(task));
      expected.set(index, date(old, day, time == null ? old.time() : time));
      Task after = edited(example, syntax.setDate(old, new When(day, time)));
      assertThat(dates(after)).isEqualTo(expected);
      assertThat(after.state()).isEqualTo(task.state());
      assertThat(after.status()).isEqualTo(Task.Status.OPEN);
    }
  }

  /** The task after {@code edits}, which must leave all but its state and dates as they were. */
  private static Task edited(Example example, List<Edit> edits) {
    Document before = example.read();
    SourceFile source = before.source();
    Task task = before.tasks().get(1);
    String text = Edit.apply(source.text(), edits);
    Document after = new Example(example.path(), text, example.options()).read();
    assertThat(text)
        .startsWith(source.text().substring(0, source.lineStart(task.line())))
        .endsWith(source.text().substring(source.lineEnd(task.lastLine())));
    assertThat(text.replace(source.newline(1), "")).doesNotContain("\r", "\n");
    assertThat(after.diagnostics())
        .as(text)
        .allMatch(problem -> problem.message().contains("after the deadline"));
    assertThat(after.tasks())
        .as(text)
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields(
            "line", "lastLine", "state", "status", "timestamps")
        .isEqualTo(before.tasks());
    return after.tasks().get(1);
  }

  private static List<String> dates(Task task) {
    return task.timestamps().stream().map(one -> date(one, one.date(), one.time())).toList();
  }

  private static String date(Timestamp timestamp, LocalDate day, LocalTime time) {
    return timestamp.kind() + " " + day + " " + time + " " + timestamp.warningDays();
  }

  /** Each of {@code tasks} between two others, with either kind of line end. */
  private static Stream<Example> among(String path, List<String> tasks, ReadOptions options) {
    String other =
        DocumentReaders.isOrg(path)
            ? "* TODO Other\n<2026-01-01 Thu>\n"
            : "- [ ] Other due:2026-01-01\n\n";
    return tasks.stream()
        .map(task -> other + task + "\n\n" + other)
        .flatMap(text -> Stream.of(text, text.replace("\n", "\r\n")))
        .map(text -> new Example(path, text, options));
  }
}
