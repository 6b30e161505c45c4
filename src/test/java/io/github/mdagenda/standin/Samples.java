package io.github.mdagenda.standin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Keeps one request of each shape, for the judge that checks them against GitHub's description. */
final class Samples {
  private static final Path FILE =
      Path.of(System.getProperty("standin.samples", "target/requests.jsonl"));
  private static final Set<String> SHAPES = new HashSet<>();

  private Samples() {}

  static synchronized void keep(Call call) throws IOException {
    StringBuilder shape =
        new StringBuilder(
            call.toString().replaceAll("[0-9a-f]{40}|\\d+", "N") + call.query().keySet());
    call.body()
        .forEachEntry(
            (name, value) ->
                shape.append(name).append(value.getNodeType()).append(value.isEmpty()));
    shape.append(call.body().path("state_reason")).append(call.body().path("conclusion"));
    shape.append(new TreeSet<>(call.body().findValuesAsText("annotation_level")));
    boolean first = SHAPES.isEmpty();
    if (SHAPES.add(shape.toString())) {
      Map<String, Object> sample =
          new HashMap<>(
              Map.of("method", call.method(), "path", call.path(), "query", call.query()));
      sample.put("body", call.body().isMissingNode() ? null : call.body());
      Files.writeString(
          FILE,
          StandIn.JSON.writeValueAsString(sample) + "\n",
          StandardOpenOption.CREATE,
          first ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
    }
  }
}
