package io.github.mdagenda.format.markdown.expression;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.MaskedText;
import org.jspecify.annotations.Nullable;

/**
 * One {@code {arguments command}$}.
 *
 * @param range all of it, with braces and dollar sign
 * @param command the word as written, which may be an alias
 * @param arguments the rest of what is between the braces, with line breaks as blanks
 * @param argumentsStart the offset in the file of the first character of {@code arguments}
 * @param block the block that it is written in
 * @param target the block that it applies to; none when nothing is above it
 * @param targetLine the index of the line in {@code target} that it applies to
 */
public record Expression(
    Range range,
    String command,
    Library library,
    String arguments,
    int argumentsStart,
    Block block,
    @Nullable Block target,
    int targetLine) {
  public boolean is(String libraryName) {
    return library.name().equals(libraryName);
  }

  /** The arguments with their code spans, which {@link #arguments} has masked. */
  public String argumentsAsWritten(SourceFile source) {
    return MaskedText.unmask(arguments, source, argumentsStart);
  }

  public Range argumentsRange() {
    return new Range(argumentsStart, argumentsStart + arguments.length());
  }
}
