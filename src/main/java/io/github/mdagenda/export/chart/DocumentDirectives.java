package io.github.mdagenda.export.chart;

import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.block.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What lines such as {@code @index: true} and {@code @color-red: #900} ask for.
 *
 * @param lines where the directives are written, unknown ones too
 */
public record DocumentDirectives(
    boolean index, Palette palette, List<Range> lines, List<Diagnostic> diagnostics) {
  private static final Pattern DIRECTIVE = Pattern.compile("@([a-zA-Z][\\w-]*):[ \\t]*(\\S.*)");

  /** Reads the directives in {@code paragraphs}, each a list of lines of {@code source}. */
  public static DocumentDirectives in(SourceFile source, List<List<Range>> paragraphs) {
    boolean index = false;
    Palette palette = new Palette();
    List<Range> lines = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (List<Range> paragraph : paragraphs) {
      boolean afterText = false;
      for (Range line : paragraph) {
        Matcher directive = DIRECTIVE.matcher(source.text(line).strip());
        // "@octocat: please look" is a remark, not an unknown directive.
        if (!directive.matches()
            || (!isKnown(directive.group()) && (afterText || directive.group(2).contains(" ")))) {
          afterText = true;
          continue;
        }
        lines.add(line);
        String name = "@" + directive.group(1);
        if (name.equals("@index")) {
          index = directive.group(2).equalsIgnoreCase("true");
        } else if (isKnown(name)
            && !palette.define(name.substring(Palette.PREFIX.length()), directive.group(2))) {
          diagnostics.add(
              source.diagnostic(
                  Severity.WARNING,
                  line.start(),
                  "cannot read this colour; write a name, #900 or #990000"));
        }
      }
    }
    return new DocumentDirectives(index, palette, List.copyOf(lines), List.copyOf(diagnostics));
  }

  /** Reads the directives among the {@code blocks} of a Markdown file. */
  public static DocumentDirectives of(SourceFile source, List<Block> blocks) {
    return in(
        source,
        blocks.stream()
            .filter(block -> block.kind() == Block.Kind.PARAGRAPH && block.bullet() == null)
            .map(Block::lines)
            .toList());
  }

  private static boolean isKnown(String directive) {
    return directive.startsWith("@index:") || directive.startsWith(Palette.PREFIX);
  }
}
