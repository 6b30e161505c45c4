import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times mdagenda beside its peers on generated files, and prints the ratios against the targets.
 * Run it from the top of the checkout: {@code java benchmark/Benchmark.java [RUNS [markdown]]},
 * with the Java to measure. The word keeps it to the everyday Markdown rows. It needs GNU time and
 * {@code mvn test-compile}, skips peers that are not on PATH, and exits 1 if tools disagree or a
 * target is missed.
 */
public final class Benchmark {
  private static final Path WORK = Path.of("target", "benchmark").toAbsolutePath();
  private static final String MDAGENDA = Path.of("mdagenda").toAbsolutePath().toString();
  private static final LocalDate TODAY = LocalDate.of(2026, 2, 10);
  private static final Pattern TASK_NAME = Pattern.compile("task\\d+");
  private static final List<String> OPEN_TASKS =
      List.of("rg", "\\{(TODO|NEXT) .*agenda\\}\\$", ".");
  private static final String WEEK_VIEW =
      """
      (progn (require 'org-agenda)
        (fset 'org-today (lambda () (org-time-string-to-absolute "%s")))
        (setq org-agenda-files (list default-directory))
        (org-agenda-list)
        (princ (buffer-string)))"""
          .formatted(TODAY);

  private final int runs;
  private final StringBuilder figures = new StringBuilder();
  private final StringBuilder targets = new StringBuilder();
  private boolean missed;

  /** One process, or the medians of several. Times are in seconds. */
  private record Cost(double wall, double cpu, double megabytes) {}

  /** mdagenda's cost, and its peer's, which is not a number if the peer is not installed. */
  private record Race(Cost ours, Cost peer) {}

  /** A folder of generated files, and how many of their tasks are open. */
  private record Input(String name, Path folder, int openTasks) {}

  private Benchmark(int runs) {
    this.runs = runs;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    if (!String.join(" ", args).matches("([1-9]\\d{0,2}( markdown)?)?")
        || !Files.isRegularFile(Path.of(MDAGENDA))
        || !isOnPath("time")) {
      System.err.println(
          "usage, from the top of the checkout and with GNU time installed: java benchmark/Benchmark.java [RUNS [markdown]]");
      System.exit(2);
    }
    Benchmark benchmark = new Benchmark(args.length == 0 ? 7 : Integer.parseInt(args[0]));
    benchmark.measure(args.length < 2);
    benchmark.print();
    System.exit(benchmark.missed ? 1 : 0);
  }

  private void measure(boolean all) throws IOException, InterruptedException {
    Race one = markdown(Generator.markdown("one README", 1, 10, 10), "0.md", Map.of());
    Race grep =
        markdown(Generator.markdown("one README with --grep", 1, 10, 10), "0.md --grep", Map.of());
    Race many = markdown(Generator.markdown("1,000 files", 1_000, 10, 10), "*.md", Map.of());
    Input tenThousand = Generator.markdown("10,000 files", 10_000, 10, 10);
    Map<String, String> smallHeap = Map.of("JAVA_TOOL_OPTIONS", "-Xmx512m");
    Race most = markdown(tenThousand, "*.md", smallHeap);
    Race plain =
        race(
            new Input(
                "10,000 files, plain-dates on and then off",
                tenThousand.folder,
                tenThousand.openTasks),
            smallHeap,
            List.of(MDAGENDA, "*.md", "--plain-dates"),
            List.of(MDAGENDA, "*.md"),
            OPEN_TASKS);

    // Only Java 25 and later have an AOT cache.
    double start = Runtime.version().feature() >= 25 ? 0.8 : 1.5;
    target("one README, times mdexpr-agenda", one.ours.wall / one.peer.wall, start);
    target("one README with --grep, times mdexpr-agenda", grep.ours.wall / grep.peer.wall, start);
    target("1,000 files, times mdexpr-agenda", many.ours.wall / many.peer.wall, 1.0);
    target("1,000 files, MB resident", many.ours.megabytes, 200);
    target(
        "10,000 files in a 512 MB heap, times mdexpr-agenda", most.ours.wall / most.peer.wall, 0.6);
    target("10,000 files with plain-dates on, times off", plain.ours.wall / plain.peer.wall, 2);
    tenfold("files", many.ours, most.ours);
    if (all) {
      measureTheRest(many);
    }
  }

  private void measureTheRest(Race many) throws IOException, InterruptedException {
    Race dense =
        markdown(Generator.markdown("1,000 files of 100 items", 1_000, 10, 100), "*.md", Map.of());
    Race large = markdown(Generator.markdown("one large file", 1, 1_000, 1_000), "0.md", Map.of());
    Race huge =
        markdown(
            Generator.markdown("one file ten times as large", 1, 10_000, 10_000), "0.md", Map.of());
    Race week =
        race(
            Generator.org("Org week view", 100, 100),
            Map.of(),
            List.of(MDAGENDA, "--now", TODAY.toString(), "--week"),
            List.of("emacs", "--batch", "-Q", "--eval", WEEK_VIEW),
            List.of("rg", "^\\*+ TODO ", "."));

    target("Org week view, times Emacs", week.ours.wall / week.peer.wall, 0.05);
    tenfold("items", many.ours, dense.ours);
    tenfold("file size", large.ours, huge.ours);
    tenfold(
        "existing issues",
        idleSync("about 1,000 issues", 105),
        idleSync("about 10,000 issues", 1_050));
    tenfold("stale markers", update("1,500 markers", 1_500), update("15,000 markers", 15_000));
    tenfold(
        "identical tasks reworded",
        rewordedSync("100 identical tasks", 100),
        rewordedSync("1,000 identical tasks", 1_000));
  }

  /** The diff of a file in which every progress marker is stale. */
  private Cost update(String name, int markers) throws IOException, InterruptedException {
    Input input = Generator.repeated(name, "## Part {0/0 todo}$\n\n- [x] a\n- [ ] b\n\n", markers);
    return timed(input, "update --dry-run", "+## Part {1/2 todo}$");
  }

  private Cost idleSync(String name, int files) throws IOException, InterruptedException {
    return sync(Generator.markdown(name, files, 12, 12), text -> text, "", " 0 of them writes");
  }

  /** A dry run, so that every turn has to pair the new wording with the old issues. */
  private Cost rewordedSync(String name, int tasks) throws IOException, InterruptedException {
    String task = "- [ ] Renew the staging certificate {TODO <2026-02-10> agenda}$\n";
    return sync(
        Generator.repeated(name, task, tasks),
        text -> text.replace("certificate", "certificate soon"),
        " --dry-run",
        "#" + tasks);
  }

  /**
   * The bot against the tests' stand-in for GitHub. It opens an issue for each task, and is timed
   * after {@code change} to the first file.
   */
  private Cost sync(Input input, UnaryOperator<String> change, String flags, String expected)
      throws IOException, InterruptedException {
    Process standIn =
        new ProcessBuilder(
                "java",
                "-Dstandin.samples=" + WORK.resolve("requests"),
                "-cp",
                "target/test-classes:target/mdagenda.jar",
                "io.github.mdagenda.standin.Serve",
                input.folder.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      String served = standIn.inputReader().readLine();
      if (served == null) {
        throw new IOException("the stand-in did not start; run mvn test-compile first");
      }
      String sync =
          "sync --repo acme/plans --now 2028-01-01 --max-new-issues 99999 --write-interval-ms 0 --api-url "
              + served.split(" ")[0];
      checked(input, sync, "Opened #" + input.openTasks + ":");
      Path file = input.folder.resolve("0.md");
      Files.writeString(file, change.apply(Files.readString(file)));
      return timed(input, sync + flags, expected);
    } finally {
      standIn.destroy();
    }
  }

  /** The median cost of a command that has no peer. */
  private Cost timed(Input input, String words, String expected)
      throws IOException, InterruptedException {
    System.err.println(input.name);
    List<Cost> costs = new ArrayList<>();
    for (int turn = 0; turn < runs; turn++) {
      costs.add(checked(input, words, expected));
    }
    Cost cost = median(costs);
    figures.append(
        row(
            "%s | mdagenda %s | %.3f | %.2f | %.0f",
            input.name, words.split(" ")[0], cost.wall, cost.cpu, cost.megabytes));
    return cost;
  }

  private static Cost checked(Input input, String words, String expected)
      throws IOException, InterruptedException {
    List<String> command = Stream.concat(Stream.of(MDAGENDA), Stream.of(words.split(" "))).toList();
    Cost cost = run(command, input.folder, Map.of("GITHUB_TOKEN", "ghs_workflowSecret"), output(0));
    if (!Files.readString(output(0)).contains(expected)) {
      throw new IllegalStateException(output(0) + " lacks \"" + expected + "\"");
    }
    return cost;
  }

  private Race markdown(Input input, String words, Map<String, String> environment)
      throws IOException, InterruptedException {
    List<String> arguments = List.of(words.split(" "));
    return race(
        input,
        environment,
        Stream.concat(Stream.of(MDAGENDA), arguments.stream()).toList(),
        Stream.concat(Stream.of("mdexpr-agenda"), arguments.stream()).toList(),
        OPEN_TASKS);
  }

  /** Runs the tools in turns, so that a busy moment slows all. The first turn warms and checks. */
  private Race race(
      Input input,
      Map<String, String> environment,
      List<String> ours,
      List<String> peer,
      List<String> floor)
      throws IOException, InterruptedException {
    System.err.println(input.name);
    List<List<String>> tools = List.of(ours, peer, floor);
    List<List<Cost>> costs = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int turn = 0; turn <= runs; turn++) {
      for (int tool = 0; tool < tools.size(); tool++) {
        if (tool == 0 || isOnPath(tools.get(tool).get(0))) {
          Cost cost = run(tools.get(tool), input.folder, environment, output(tool));
          costs.get(tool).addAll(turn == 0 ? List.of() : List.of(cost));
        }
      }
      if (turn == 0) {
        check(input, peer.get(0));
      }
    }
    for (int tool = 0; tool < tools.size(); tool++) {
      Cost cost = median(costs.get(tool));
      if (!costs.get(tool).isEmpty()) {
        figures.append(
            row(
                "%s | %s | %.3f | %.2f | %.0f",
                input.name,
                Path.of(tools.get(tool).get(0)).getFileName(),
                cost.wall,
                cost.cpu,
                cost.megabytes));
      }
    }
    return new Race(median(costs.get(0)), median(costs.get(1)));
  }

  /** The peer must print each task as often as mdagenda, and ripgrep must see all open ones. */
  private static void check(Input input, String peer) throws IOException {
    List<String> ours = taskNames(output(0));
    boolean complete =
        peer.equals("emacs")
            ? !ours.isEmpty()
            : ours.stream().distinct().count() == input.openTasks;
    if (!complete
        || (isOnPath(peer) && !ours.equals(taskNames(output(1))))
        || (isOnPath("rg") && Files.readAllLines(output(2)).size() != input.openTasks)) {
      throw new IllegalStateException(
          "the tools found different items in " + input.folder + "; see their output in " + WORK);
    }
  }

  private static Cost run(
      List<String> command, Path folder, Map<String, String> environment, Path output)
      throws IOException, InterruptedException {
    Path usage = WORK.resolve("usage");
    Path errors = WORK.resolve("errors");
    List<String> timed = new ArrayList<>(List.of("time", "-f", "%U %S %M", "-o", usage.toString()));
    timed.addAll(command);
    ProcessBuilder process =
        new ProcessBuilder(timed)
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    process.environment().putAll(environment);
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process.environment().put("XDG_CONFIG_HOME", WORK.toString());
    long start = System.nanoTime();
    if (process.start().waitFor() != 0) {
      throw new IOException(command.get(0) + " failed: " + Files.readString(errors));
    }
    double wall = (System.nanoTime() - start) / 1e9;
    double[] used =
        Arrays.stream(Files.readString(usage).strip().split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Cost(wall, used[0] + used[1], used[2] * 1024 / 1e6);
  }

  private void tenfold(String what, Cost once, Cost tenTimes) {
    target("ten times the " + what + ", times the time", tenTimes.wall / once.wall, 12);
    target("ten times the " + what + ", times the memory", tenTimes.megabytes / once.megabytes, 12);
  }

  private void target(String work, double measured, double limit) {
    missed |= measured > limit;
    targets.append(
        Double.isNaN(measured)
            ? row("%s | | %s | the peer is not on PATH", work, limit)
            : row(
                "%s | %.3g | %s | %s", work, measured, limit, measured > limit ? "missed" : "met"));
  }

  private void print() {
    System.out.printf(
        "Medians of %d runs, on %d cores with Java %s.%n%n",
        runs, Runtime.getRuntime().availableProcessors(), System.getProperty("java.version"));
    System.out.println(
        "| input | tool | wall, s | CPU, s | resident, MB |\n|---|---|--:|--:|--:|\n" + figures);
    System.out.print("| work | measured | at most | result |\n|---|--:|--:|---|\n" + targets);
  }

  private static String row(String format, Object... cells) {
    return "| " + String.format(Locale.ROOT, format, cells) + " |\n";
  }

  private static Cost median(List<Cost> costs) {
    return new Cost(
        median(costs, Cost::wall), median(costs, Cost::cpu), median(costs, Cost::megabytes));
  }

  private static double median(List<Cost> costs, ToDoubleFunction<Cost> part) {
    return costs.stream()
        .mapToDouble(part)
        .sorted()
        .skip(costs.size() / 2)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static Path output(int tool) {
    return WORK.resolve(List.of("ours", "peer", "floor").get(tool) + ".txt");
  }

  private static List<String> taskNames(Path output) throws IOException {
    return TASK_NAME
        .matcher(Files.readString(output))
        .results()
        .map(MatchResult::group)
        .sorted()
        .toList();
  }

  private static boolean isOnPath(String program) {
    return Stream.of(System.getenv("PATH").split(":"))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(program)));
  }

  /** Writes the same files on every run, in the part of each syntax that all the tools read. */
  private static final class Generator {
    private static final List<String> WORDS =
        List.of(
            "the a of to and release build server review keys plan docs `code` **bold** *soon* [link](docs/a.md) update backup report before"
                .split(" "));

    /**
     * Every file gets one of each kind. A {@code $} stands for words, and a {@code @} for a day.
     */
    private static final List<List<String>> IN_EVERY_FILE =
        List.of(
            List.of(
                "<p align=\"center\">\n  <img src=\"logo.png\" alt=\"Logo\" width=\"120\">\n</p>",
                "<details>\n<summary>More</summary>\n\n$\n\n</details>",
                "<!-- $\n$ -->",
                "<a href=\"docs/a.md\"><img src=\"badge.svg\"></a>\n<br>",
                "<div class=\"note\">\n$\n</div>"),
            List.of("> $\n> $", "> [!NOTE]\n> $", "> $\n>\n> - $\n> - $", "> > $\n>\n> $\n$"),
            List.of(
                "1. $\n2. $\n3. $",
                "1. $\n   - $\n   - $\n1. $",
                "1. $\n\n   ```sh\n   make all\n   ```\n\n2. $",
                "1) $\n   $\n2) $"),
            List.of(
                "| Name | Notes |\n|---|---|\n| one | $ |\n| two | $ |",
                "| Step | Due | Notes |\n|:--|:-:|--:|\n| Draft | @ | $ |\n| Print | @ | $ |",
                "Name | Notes\n--- | ---\none | $"));

    /** A file gets each of these one time in four. */
    private static final List<String> IN_SOME_FILES =
        List.of(
            "---",
            "Notes\n-----",
            "    make all\n    make install",
            "[guide]: docs/guide.md\n[site]: https://example.org \"The site\"",
            "* $\n\t* $",
            "“$” — Zoë’s café 🎉",
            "Released on @ as version 2.4.1, after 12 of 30 checks.",
            "The certificate expires on @.");

    private static final DateTimeFormatter ORG_DAY =
        DateTimeFormatter.ofPattern("yyyy-MM-dd EEE", Locale.ENGLISH);

    private final Random random = new Random(2026);
    private final Random layout = new Random(14);
    private final Path folder;
    private int tasks;
    private int openTasks;

    private Generator(String name) throws IOException {
      folder = Files.createDirectories(WORK.resolve(name.replace(",", "").replace(' ', '-')));
      try (Stream<Path> old = Files.walk(folder)) {
        for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
      // A repository of its own, so that the checkout's settings and ignore rules stay out.
      Files.createDirectories(folder.resolve(".git"));
    }

    /** Ten sections with ten items make a file of about 9 KB. */
    static Input markdown(String name, int files, int sections, int items) throws IOException {
      Generator generator = new Generator(name);
      for (int file = 0; file < files; file++) {
        StringBuilder text = new StringBuilder("# Project " + file + "\n\n");
        List<String> others = List.of();
        for (int section = 0; section < sections; section++) {
          others = section % 10 == 0 ? generator.otherBlocks() : others;
          text.append(generator.section(items / sections)).append(others.get(section % 10));
        }
        text.append(
            "{use [agenda](https://github.com/jaandrle/mdexpr-agenda) with states=TODO,NEXT|DONE mdexpr}$\n");
        Files.writeString(generator.folder.resolve(file + ".md"), text);
      }
      return new Input(name, generator.folder, generator.openTasks);
    }

    static Input repeated(String name, String text, int times) throws IOException {
      Path folder = new Generator(name).folder;
      Files.writeString(folder.resolve("0.md"), text.repeat(times));
      return new Input(name, folder, times);
    }

    static Input org(String name, int files, int items) throws IOException {
      Generator generator = new Generator(name);
      for (int file = 0; file < files; file++) {
        StringBuilder text = new StringBuilder("#+TITLE: Project " + file + "\n");
        for (int item = 0; item < items; item++) {
          text.append(item % 10 == 0 ? "* Part " + item + "\n" : "").append(generator.headline());
        }
        Files.writeString(generator.folder.resolve(file + ".org"), text);
      }
      return new Input(name, generator.folder, generator.openTasks);
    }

    private String section(int items) {
      StringBuilder text = new StringBuilder("## " + words(3) + "\n\n");
      for (int line = 0; line < 6; line++) {
        text.append(words(14)).append(line % 3 == 2 ? ".\n\n" : "\n");
      }
      text.append(random.nextInt(3) == 0 ? "```sh\nmake " + words(6) + "\n```\n\n" : "");
      text.append("- ").append(words(12)).append("\n- [x] ").append(words(6)).append('\n');
      for (int item = 0; item < items; item++) {
        String state = state(random.nextBoolean() ? "TODO" : "NEXT");
        LocalDate day = day();
        String deadline = random.nextInt(4) == 0 ? " **<" + day.plusDays(7) + ">**" : "";
        text.append(state.equals("DONE") ? "- [x] " : "- [ ] ")
            .append(title())
            .append(" {" + state + " <" + day + ">" + deadline + " *ops* agenda}$\n");
      }
      return text.append('\n').toString();
    }

    /** What stands after each of ten sections. */
    private List<String> otherBlocks() {
      List<String> places = new ArrayList<>(Collections.nCopies(10, ""));
      Stream.concat(
              IN_EVERY_FILE.stream().map(kind -> kind.get(layout.nextInt(kind.size()))),
              IN_SOME_FILES.stream().filter(block -> layout.nextInt(4) == 0))
          .forEach(
              block -> {
                int place = layout.nextInt(places.size());
                places.set(place, places.get(place) + "Also:\n\n" + filled(block) + "\n\n");
              });
      return places;
    }

    private String filled(String block) {
      return Pattern.compile("[$@]")
          .matcher(block)
          .replaceAll(
              sign ->
                  sign.group().equals("$")
                      ? words(layout, 8)
                      : TODAY.plusDays(layout.nextInt(365) - 180L).toString());
    }

    private String headline() {
      String planning = random.nextInt(4) == 0 ? "DEADLINE" : "SCHEDULED";
      String repeater = random.nextInt(10) == 0 ? " +1w" : "";
      return "** "
          + state("TODO")
          + " "
          + title()
          + " :ops:\n"
          + planning
          + ": <"
          + ORG_DAY.format(day())
          + repeater
          + ">\n"
          + words(10)
          + "\n";
    }

    private String state(String open) {
      boolean done = random.nextInt(5) == 0;
      openTasks += done ? 0 : 1;
      return done ? "DONE" : open;
    }

    private String title() {
      return "Do task" + ++tasks + " " + words(3);
    }

    private LocalDate day() {
      return TODAY.plusDays(random.nextInt(365) - 30L);
    }

    private String words(int count) {
      return words(random, count);
    }

    private static String words(Random random, int count) {
      return String.join(" ", random.ints(count, 0, WORDS.size()).mapToObj(WORDS::get).toList());
    }
  }
}
