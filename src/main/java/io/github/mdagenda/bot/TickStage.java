package io.github.mdagenda.bot;

import io.github.mdagenda.bot.files.TickPlacer;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.request.Refusal;
import io.github.mdagenda.bot.request.Tick;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.bot.run.Snapshot;
import io.github.mdagenda.bot.run.Stage;
import io.github.mdagenda.bot.run.UniqueComment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Accounts for the ticks that no commit has carried out, before their issues are rewritten: each
 * waits for a pull request, is in the file already, or gets a reply that says why it cannot be.
 */
record TickStage(RunContext run, TickPlacer placer) implements Stage<TickStage.Ticks> {
  record Ticks(List<Tick> all) implements Stage.Plan {
    @Override
    public boolean isEmpty() {
      return all.isEmpty();
    }
  }

  @Override
  public String name() {
    return "the ticked boxes";
  }

  @Override
  public Ticks plan(Snapshot snapshot) {
    return new Ticks(snapshot.ticks());
  }

  @Override
  public Snapshot apply(Ticks ticks, Snapshot snapshot) throws IOException {
    TickPlacer.Placement placement = placer.place(snapshot);
    List<String> over = new ArrayList<>(placement.finished());
    for (Map.Entry<Tick, Refusal> refused : placement.refused().entrySet()) {
      reply(refused.getKey(), refused.getValue(), snapshot);
      over.add(refused.getKey().receipt());
    }
    Map<String, String> waiting = new HashMap<>();
    placement
        .open()
        .forEach((tick, box) -> waiting.put(tick.receipt(), snapshot.boxes().index().id(box)));
    return snapshot.withReceipts(over).withWaiting(waiting);
  }

  /** A listing that lags may show a tick that an earlier run has already accounted for. */
  private void reply(Tick tick, Refusal refusal, Snapshot snapshot) throws IOException {
    Issue fresh = run.issues().fetch(tick.issue()).orElse(null);
    if (fresh != null
        && snapshot.boxes().ticks(fresh).stream()
            .anyMatch(standing -> standing.receipt().equals(tick.receipt()))) {
      UniqueComment.post(run, fresh, "a reply", refusal.comment(run.label(), snapshot.self()));
    }
  }
}
