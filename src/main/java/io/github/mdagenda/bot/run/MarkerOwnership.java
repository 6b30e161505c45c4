package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueReader;
import io.github.mdagenda.bot.marker.Marker;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells the bot's markers from pasted ones. Anyone can copy a marker, but nobody can choose a
 * post's author: that must be an app, or a maintainer whom the marker names as its writer.
 */
public final class MarkerOwnership {
  private final IssueReader tracker;
  private final String label;
  private final Map<String, Optional<Boolean>> maintainers = new HashMap<>();
  private @Nullable String self;

  MarkerOwnership(IssueReader tracker, String label) {
    this.tracker = tracker;
    this.label = label;
  }

  /** The person whose token this is; empty for an app. */
  public String self() throws IOException {
    if (self == null) {
      self = tracker.self();
    }
    return self;
  }

  /**
   * Whether the bot opened {@code issue} for this workflow.
   *
   * @param isVouchedFor whether something else points to it, so that its marker may have been
   *     pushed down by a person's text, and is not one that another bot quotes
   */
  boolean owns(Issue issue, boolean isVouchedFor) throws IOException {
    Optional<Marker> marker = Marker.find(issue.body());
    if (marker.isEmpty()) {
      return issue.hasLabel(label) && (Issue.isApp(issue.author()) || isSelf(issue.author()));
    }
    return (isVouchedFor || Marker.leads(issue.body()))
        && wrote(issue.author(), marker.get(), issue.hasLabel(label));
  }

  /** The bot's comments on an issue whose marker passes {@code test}, oldest first. */
  public List<Comment> comments(int number, @Nullable Instant since, Predicate<Marker> test)
      throws IOException {
    return own(tracker.comments(number, since), test);
  }

  List<Comment> own(List<Comment> comments, Predicate<Marker> test) throws IOException {
    List<Comment> own = new ArrayList<>();
    for (Comment comment : comments) {
      Optional<Marker> marker = Marker.find(comment.body()).filter(test);
      if (marker.isPresent()
          && Marker.leads(comment.body())
          && wrote(comment.author(), marker.get(), false)) {
        own.add(comment);
      }
    }
    return own;
  }

  private boolean wrote(String author, Marker marker, boolean whenUnknown) throws IOException {
    if (!marker.isFor(label)) {
      return false;
    }
    if (Issue.isApp(author)) {
      return true;
    }
    if (author.isEmpty() || marker.by().isEmpty()) {
      return false;
    }
    // A login may have been renamed since, but then the issue still bears the bot's label.
    boolean named = marker.by().equalsIgnoreCase(author) || whenUnknown;
    return named
        && (isSelf(author)
            || isMaintainer(author).orElse(whenUnknown && marker.by().equalsIgnoreCase(author)));
  }

  private boolean isSelf(String login) throws IOException {
    return !login.isEmpty() && self().equalsIgnoreCase(login);
  }

  /** Whether {@code login} has write access, if the server will say. */
  Optional<Boolean> isMaintainer(String login) throws IOException {
    Optional<Boolean> known = maintainers.get(login);
    if (known == null) {
      known = tracker.mayPush(login);
      maintainers.put(login, known);
    }
    return known;
  }
}
