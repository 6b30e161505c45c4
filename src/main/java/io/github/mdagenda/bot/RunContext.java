package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Effects;
import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.GitReader;
import io.github.mdagenda.bot.forge.IssueReader;
import io.github.mdagenda.bot.forge.Log;
import io.github.mdagenda.bot.forge.Project;

/** What every part of one run works with. */
record RunContext(Job job, Forge forge, Effects effects, MarkerOwnership ownership, Log log) {
  BotConfig config() {
    return job.config();
  }

  String label() {
    return job.config().label();
  }

  Project project() {
    return forge.project();
  }

  IssueReader tracker() {
    return forge.tracker();
  }

  GitReader history() {
    return forge.history();
  }
}
