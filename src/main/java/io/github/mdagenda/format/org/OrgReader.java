package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads an Org file. {@link #read(SourceFile, ReadOptions)} splits it into an {@link OrgEntry} for
 * each headline, and {@link OrgOutlineBuilder} makes the nodes and tasks of the {@link
 * OrgDocument}.
 */
public final class OrgReader {
  private static final String ARCHIVE = "ARCHIVE";

  private final SourceFile source;
  private final BlockIndex blocks;
  private final OrgSettings settings;
  private final OrgLinter linter;
  private final boolean archived;

  private OrgReader(SourceFile source, ReadOptions options) {
    this.source = source;
    this.blocks = BlockIndex.of(source);
    this.settings = new OrgSettings(source, blocks, options.orgStates());
    this.linter = new OrgLinter(source);
    this.archived = settings.fileTags().contains(ARCHIVE);
  }

  public static OrgDocument read(SourceFile source, ReadOptions options) {
    return new OrgReader(source, options).read();
  }

  private OrgDocument read() {
    int line = nextHeadline(1);
    SectionReader top = new SectionReader(source, blocks);
    ListContainer preamble = top.read(1, line);
    linter.diaries(top.diaries);
    linter.checkSpaces(blocks, settings.keywords());
    OrgOutlineBuilder outline = new OrgOutlineBuilder(source, settings, preamble, linter);
    List<OrgEntry> entries = new ArrayList<>();
    OrgEntry previous = null;
    while (line <= source.lineCount()) {
      int next = nextHeadline(line + 1);
      Headline headline = Headline.parse(source, line, settings.keywords());
      int skipped = headline.isCommented() ? Headline.COMMENT.length() : 0;
      Range range = headline.titleRange();
      InlineScanner title = InlineScanner.scan(source, range.start() + skipped, range.end());
      previous = entry(headline, title, next, parentOf(headline, previous));
      entries.add(previous);
      outline.add(previous, title.title());
      line = next;
    }
    return new OrgDocument(
        source,
        outline.finish(),
        outline.tasks(),
        linter.all(),
        settings,
        blocks,
        preamble,
        List.copyOf(entries));
  }

  private OrgEntry entry(
      Headline headline, InlineScanner title, int limit, @Nullable OrgEntry parent) {
    PlanningLine planning = PlanningLine.parse(source, headline.line() + 1);
    int line = Math.max(headline.line(), planning.line()) + 1;
    PropertyDrawer drawer = PropertyDrawer.parse(source, line, limit);
    List<OrgTimestamp> timestamps = new ArrayList<>(title.timestamps);
    List<Integer> diaries = new ArrayList<>(title.diaries);
    for (; line <= drawer.lastLine(); line++) {
      InlineScanner property =
          InlineScanner.scan(source, source.lineStart(line), source.lineEnd(line));
      timestamps.addAll(property.timestamps);
      diaries.addAll(property.diaries);
    }
    SectionReader reader = new SectionReader(source, blocks);
    ListContainer section = reader.read(line, limit);
    timestamps.addAll(reader.timestamps);
    diaries.addAll(reader.diaries);
    boolean hidden =
        (parent == null ? archived : parent.hidden())
            || headline.isCommented()
            || headline.tags().contains(ARCHIVE);
    OrgEntry entry =
        new OrgEntry(
            headline,
            List.copyOf(title.cookies),
            planning,
            drawer,
            List.copyOf(timestamps),
            section,
            hidden,
            parent);
    if (!hidden) {
      linter.diaries(diaries);
      linter.check(entry);
    }
    return entry;
  }

  /** The first headline from the line {@code from}, or the line after the last. */
  private int nextHeadline(int from) {
    for (int line = from; line <= source.lineCount(); line++) {
      if (Headline.levelOf(source, line) > 0) {
        if (!blocks.contains(line)) {
          return line;
        }
        linter.headlineInBlock(line);
        if (!isExample(line)) {
          return line;
        }
      }
    }
    return source.lineCount() + 1;
  }

  /**
   * In Emacs a starred line is a headline even inside a block. So it is here, unless it is an
   * example of Org that would turn up in an agenda or be rewritten.
   */
  private boolean isExample(int line) {
    Headline headline = Headline.parse(source, line, settings.keywords());
    InlineScanner title =
        InlineScanner.scan(source, headline.titleRange().start(), headline.titleRange().end());
    return !headline.keyword().isEmpty()
        || !headline.tags().isEmpty()
        || !title.cookies.isEmpty()
        || !title.timestamps.isEmpty()
        || PlanningLine.parse(source, line + 1).line() > 0
        || LineChecks.isOnly(source, line + 1, ":PROPERTIES:");
  }

  private static @Nullable OrgEntry parentOf(Headline headline, @Nullable OrgEntry previous) {
    OrgEntry parent = previous;
    while (parent != null && parent.headline().level() >= headline.level()) {
      parent = parent.parent();
    }
    return parent;
  }
}
