package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Effects;
import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.History;
import io.github.mdagenda.bot.forge.Log;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.forge.Tracker;

/** What every part of one run works with. */
record Context(Job job, Forge forge, Effects effects, Ownership ownership, Log log) {
  Rules rules() {
    return job.rules();
  }

  String label() {
    return job.rules().label();
  }

  Project project() {
    return forge.project();
  }

  Tracker tracker() {
    return forge.tracker();
  }

  History history() {
    return forge.history();
  }
}
