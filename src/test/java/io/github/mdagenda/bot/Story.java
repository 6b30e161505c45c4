package io.github.mdagenda.bot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.World;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * One random history of a repository, with a model of what its people have done. Each task has a
 * word of its own in its title, by which the model knows its issues without the bot's help.
 */
final class Story {
  private static final List<String> NOUNS =
      List.of("badger", "kettle", "lantern", "marble", "orchid", "pigeon", "quartz", "walrus");
  private static final List<String> ADJECTIVES = List.of("old", "big", "red");
  private static final List<String> FILES = List.of("README.md", "docs/plan.md", "TODO.md");

  private final Random random;
  private final World world;
  private final Mishaps runs;
  private final List<String> story = new ArrayList<>();
  private final Deque<String> unusedNouns = new ArrayDeque<>(NOUNS);
  private final Set<String> edited = new HashSet<>();
  private final Map<Post, List<String>> notes = new HashMap<>();
  private final Set<Post> retitled = new HashSet<>();
  private final Set<Post> tidiedAway = new HashSet<>();
  private final Set<Post> labelled = new HashSet<>();

  /**
   * What a person last did to an issue's state, while nothing since entitles the bot to change it.
   */
  private final Map<Post, Boolean> wantedOpen = new HashMap<>();

  /** Whether a task's box must end up ticked, where a person's last act decides that. */
  private final Map<String, Boolean> wantedTicked = new HashMap<>();

  private final Set<String> settledDone = new HashSet<>();
  private LocalDate today = LocalDate.of(2026, 2, 10);

  Story(long seed, World world) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.world = world;
    this.runs = new Mishaps(random, world, story);
  }

  void play(int steps) {
    FILES.forEach(file -> world.push(file, "# First\n{0/0 todo}$\n\n- [ ] Plain\n\n# Second\n\n"));
    world.hub.issues.listsCloser = random.nextBoolean();
    add();
    add();
    List<Runnable> acts =
        List.of(
            this::add,
            this::tick,
            this::tick,
            this::delete,
            this::move,
            this::reword,
            this::reschedule,
            this::close,
            this::close,
            this::reopen,
            this::decorate,
            this::skipDays,
            runs::switchToken,
            this::cleanRun,
            this::cleanRun,
            runs::faultyRun,
            runs::faultyRun,
            runs::killedRun,
            runs::killedRun,
            runs::overlappingRuns,
            runs::staleRun);
    try {
      for (int step = 0; step < steps; step++) {
        pick(acts).run();
      }
      cleanRun();
      assertThat(world.schedule().fine().writes()).as("writes of a further run").isEmpty();
    } catch (AssertionError e) {
      throw new AssertionError(
          String.join("\n", story) + "\n" + world.hub.issues.all.values() + "\n" + e.getMessage(),
          e);
    }
  }

  private void add() {
    if (!unusedNouns.isEmpty()) {
      String repeat = random.nextInt(4) == 0 ? " r2d" : "";
      insert(
          "- [ ] Polish the %s today {<%s%s> agenda}$"
              .formatted(unusedNouns.remove(), someDay(), repeat));
    }
  }

  private void tick() {
    withTask(
        noun -> {
          boolean ticked = !line(noun).contains("[x]");
          // An untick competes with a closing that no run has seen yet, so it waits for one.
          if (ticked || settledDone.contains(noun)) {
            rewrite(noun, line -> ticked ? line.replace("[ ]", "[x]") : line.replace("[x]", "[ ]"));
            wantedTicked.put(noun, ticked);
            settledDone.remove(noun);
            issuesOf(noun).forEach(issue -> wantedOpen.remove(issue, true));
          }
        });
  }

  private void delete() {
    withTask(
        noun -> {
          rewrite(noun, line -> "");
          wantedTicked.remove(noun);
          issuesOf(noun).forEach(issue -> wantedOpen.remove(issue, true));
        });
  }

  private void move() {
    withFreshTask(
        noun -> {
          String line = line(noun);
          String file = fileOf(noun);
          String target = pick(FILES);
          Map<String, byte[]> files = new HashMap<>();
          String without = world.file(file).replace(line + "\n", "");
          files.put(file, without.getBytes(UTF_8));
          files.put(
              target,
              inserted(target.equals(file) ? without : world.file(target), line).getBytes(UTF_8));
          world.hub.git.push("main", files, "100644");
          story.add("move " + noun + " to " + target);
        });
  }

  private void reword() {
    withFreshTask(
        noun ->
            rewrite(
                noun,
                line ->
                    line.matches(".*the " + noun + ".*")
                        ? line.replace(noun, pick(ADJECTIVES) + " " + noun)
                        : line.replaceFirst("the \\w+ " + noun, "the " + noun)));
  }

  private void reschedule() {
    withFreshTask(
        noun -> {
          rewrite(noun, line -> line.replaceFirst("<[\\d-]{10}", "<" + someDay()));
          issuesOf(noun).forEach(issue -> wantedOpen.remove(issue, false));
          wantedTicked.remove(noun, !line(noun).contains("[x]"));
        });
  }

  private void close() {
    withIssue(
        Post::isOpen,
        issue -> {
          String noun = nounOf(issue);
          boolean completed = random.nextBoolean();
          boolean counts = issuesOf(noun).size() == 1 && line(noun) != null && !repeats(noun);
          world.close(issue, completed ? "completed" : "not_planned");
          story.add("close " + issue);
          if (issuesOf(noun).stream()
              .anyMatch(
                  older -> older.number < issue.number && round(older).equals(round(issue)))) {
            tidiedAway.add(issue);
            return;
          }
          wantedOpen.remove(issue);
          wantedTicked.remove(noun, false);
          settledDone.remove(noun);
          if (counts && issue.text().contains(date(noun).toString())) {
            wantedOpen.put(issue, false);
            // Where listings name no closer, a closing on top of the bot's own cannot be dated.
            boolean visible =
                world.hub.issues.listsCloser || !issue.body.contains("phase=finished");
            wantedTicked.putIfAbsent(noun, (completed && visible) || line(noun).contains("[x]"));
          }
        });
  }

  private void reopen() {
    withIssue(
        issue -> !issue.isOpen() && issuesOf(nounOf(issue)).equals(List.of(issue)),
        issue -> {
          String noun = nounOf(issue);
          boolean byBot = !World.PERSON.equals(issue.closedBy);
          world.reopen(issue);
          story.add("reopen " + issue);
          wantedOpen.remove(issue);
          wantedTicked.remove(noun);
          if (byBot && !repeats(noun)) {
            wantedOpen.put(issue, true);
          }
        });
  }

  private void decorate() {
    if (world.hub.issues.all.isEmpty()) {
      return;
    }
    Post issue = pick(List.copyOf(world.hub.issues.all.values()));
    String note = "Note " + story.size() + ".";
    int how = random.nextInt(6);
    story.add("decorate " + issue + " " + how);
    switch (how) {
      case 0 -> issue.title = retitled.add(issue) ? "Mine: " + issue.title : issue.title;
      case 1 -> issue.labels.remove("agenda");
      case 2 -> issue.labels.addAll(labelled.add(issue) ? List.of("mine") : List.of());
      default -> {
        notes.computeIfAbsent(issue, key -> new ArrayList<>()).add(note);
        String end = "<!-- /mdagenda -->";
        issue.body =
            how == 3 ? issue.body + "\r\n" + note : issue.body.replace(end, note + "\n" + end);
      }
    }
  }

  private void skipDays() {
    today = today.plusDays(1 + random.nextInt(4));
    world.at(today.toString());
    story.add("it is " + today);
  }

  private void cleanRun() {
    story.add("clean run\n" + world.schedule().fine().log().indent(2).stripTrailing());
    edited.clear();
    NOUNS.forEach(this::checkTask);
    world.dashboard();
    wantedOpen.forEach(
        (issue, open) ->
            assertThat(issue.isOpen()).as("%s is as a person left it", issue).isEqualTo(open));
    wantedTicked.forEach(
        (noun, ticked) ->
            assertThat(line(noun).contains("[x]")).as("%s is ticked", noun).isEqualTo(ticked));
    notes.forEach((issue, texts) -> assertThat(issue.body).contains(texts));
    retitled.forEach(issue -> assertThat(issue.title).startsWith("Mine: "));
    labelled.forEach(issue -> assertThat(issue.labels).contains("mine"));
    for (String file : FILES) {
      String first = world.file(file).split("# Second")[0];
      assertThat(first)
          .contains(
              "{%s/%s todo}$"
                  .formatted(
                      first.split("\\[x]", -1).length - 1, first.split("- \\[", -1).length - 1));
    }
  }

  private void checkTask(String noun) {
    String line = line(noun);
    List<Post> issues = issuesOf(noun);
    if (line != null && line.contains("[x]")) {
      settledDone.add(noun);
    }
    assertThat(issues.stream().filter(issue -> issue.isOpen() || !repeats(noun)).toList())
        .as("issues of %s", noun)
        .hasSizeLessThan(line == null ? 99 : 2);
    if (line == null || line.contains("[x]")) {
      assertThat(issues)
          .as("issues of the ended %s", noun)
          .allMatch(
              issue ->
                  !issue.isOpen()
                      || story.stream()
                          .anyMatch(act -> act.startsWith("reopen #" + issue.number + " ")));
    } else if (!date(noun).isAfter(today) && !line.contains("done=")) {
      assertThat(issues)
          .as("issues of the due %s", noun)
          .anyMatch(issue -> issue.isOpen() || World.PERSON.equals(issue.closedBy));
    }
  }

  /** A task's issues, less the duplicates that the bot or a person has closed. */
  private List<Post> issuesOf(String noun) {
    return world.reminders().stream()
        .filter(
            issue ->
                issue.title.contains(noun)
                    && !issue.body.contains("opened this twice")
                    && !tidiedAway.contains(issue))
        .toList();
  }

  private static List<String> round(Post issue) {
    return Pattern.compile(" (key|round)=\\w+")
        .matcher(issue.body)
        .results()
        .map(field -> field.group())
        .toList();
  }

  private static String nounOf(Post issue) {
    return NOUNS.stream().filter(issue.title::contains).findFirst().orElseThrow();
  }

  private void withIssue(Predicate<Post> test, Consumer<Post> act) {
    List<Post> issues =
        NOUNS.stream().flatMap(noun -> issuesOf(noun).stream()).filter(test).toList();
    if (!issues.isEmpty()) {
      act.accept(pick(issues));
    }
  }

  private void withTask(Consumer<String> act) {
    List<String> present = NOUNS.stream().filter(noun -> line(noun) != null).toList();
    if (!present.isEmpty()) {
      act.accept(pick(present));
    }
  }

  /**
   * A task that changes in every way between two runs is doubtful, and rightly gets a new issue.
   */
  private void withFreshTask(Consumer<String> act) {
    withTask(
        noun -> {
          if (!line(noun).contains("[x]") && edited.add(noun)) {
            act.accept(noun);
          }
        });
  }

  private void insert(String line) {
    String file = pick(FILES);
    world.push(file, inserted(world.file(file), line));
    story.add("add " + line + " to " + file);
  }

  private String inserted(String text, String line) {
    return random.nextBoolean()
        ? text + line + "\n"
        : text.replace("- [ ] Plain", line + "\n- [ ] Plain");
  }

  private void rewrite(String noun, UnaryOperator<String> change) {
    String line = line(noun);
    String changed = change.apply(line);
    String file = fileOf(noun);
    world.push(
        file, world.file(file).replace(line + "\n", changed.isEmpty() ? "" : changed + "\n"));
    story.add("edit " + noun + ": " + changed);
  }

  private String fileOf(String noun) {
    return FILES.stream().filter(file -> world.file(file).contains(noun)).findFirst().orElse(null);
  }

  private String line(String noun) {
    String file = fileOf(noun);
    return file == null
        ? null
        : world.file(file).lines().filter(line -> line.contains(noun)).findFirst().orElseThrow();
  }

  private boolean repeats(String noun) {
    return line(noun) == null || line(noun).contains("r2d");
  }

  private LocalDate date(String noun) {
    return LocalDate.parse(line(noun).replaceFirst(".*<(.{10}).*", "$1"));
  }

  private LocalDate someDay() {
    return today.plusDays(random.nextInt(6) - 3);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
