package io.github.mdagenda.bot.actions;

import io.github.mdagenda.bot.forge.Annotation;
import io.github.mdagenda.bot.forge.Log;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.Strings;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The log of a workflow's step. Warnings and errors also show on the run's page. */
public final class RunnerLog implements Log {
  /** The runner shows this many annotations of each kind for a step. */
  private static final int PER_KIND = 10;

  private final PrintWriter out;
  private final LogSanitizer inert;

  public RunnerLog(PrintWriter out, LogSanitizer inert) {
    this.out = out;
    this.inert = inert;
  }

  @Override
  public void info(String message) {
    print(inert.line(message));
  }

  @Override
  public void warning(String message) {
    print("::warning::" + data(message));
  }

  @Override
  public void error(String message) {
    print("::error::" + data(message));
  }

  @Override
  public void annotate(List<Annotation> annotations) {
    Map<Severity, Integer> counts = new EnumMap<>(Severity.class);
    int left = 0;
    for (Annotation note : annotations) {
      if (counts.merge(note.severity(), 1, Integer::sum) > PER_KIND) {
        left++;
      } else {
        print(
            "::%s file=%s,line=%s,title=%s::%s"
                .formatted(
                    note.severity().word(),
                    property(note.file()),
                    note.line(),
                    property(note.title()),
                    data(note.message())));
      }
    }
    if (left > 0) {
      info(Strings.count(left, "more annotation") + " left out; the job summary has them all.");
    }
  }

  private String data(String text) {
    return inert.line(text).replace("%", "%25");
  }

  private String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }

  private void print(String line) {
    out.println(line);
    out.flush();
  }
}
