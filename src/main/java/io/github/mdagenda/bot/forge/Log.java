package io.github.mdagenda.bot.forge;

import java.util.List;

/** Where a run says what it does. Messages may hold users' text, which must stay text. */
public interface Log {
  void info(String message);

  void warning(String message);

  void error(String message);

  /** Shows remarks on lines by other means than a check run. */
  void annotate(List<Annotation> annotations);
}
