package io.github.mdagenda.bot.forge;

/** All that can be read of one repository. */
public record Forge(Project project, IssueReader issues, GitReader git) {}
