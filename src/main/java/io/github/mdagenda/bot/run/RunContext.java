package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.Effects;
import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.GitReader;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.Log;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.forge.Project;
import java.io.IOException;

/** What every part of one run works with. */
public record RunContext(
    Job job, Forge forge, Effects effects, MarkerOwnership ownership, IssueFinder issues, Log log) {

  public static RunContext of(Job job, Forge forge, Effects effects, Log log) {
    String label = job.config().label();
    MarkerOwnership ownership = new MarkerOwnership(forge.issues(), label);
    return new RunContext(
        job, forge, effects, ownership, new IssueFinder(forge, ownership, label), log);
  }

  public BotConfig config() {
    return job.config();
  }

  public String label() {
    return job.config().label();
  }

  public Project project() {
    return forge.project();
  }

  /** The name of the server, for messages. */
  public String server() {
    return forge.project().server().name();
  }

  /** How many more requests the run can make and still cost no more than an idle one may. */
  public int spareRequests() {
    return project().server().idleRequests() - forge.requests().getAsInt();
  }

  public GitReader git() {
    return forge.git();
  }

  /** Opens an issue, and adds it to those that the run knows. */
  public Issue open(NewIssue issue) throws IOException {
    Issue opened = effects.open(issue);
    issues.remember(opened);
    return opened;
  }

  /** Edits an issue, and what the run knows of it. */
  public void edit(Issue issue, IssueEdit edit) throws IOException {
    issues.remember(effects.edit(issue, edit));
  }
}
