package io.github.mdagenda.standin;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An issue or a pull request in the stand-in. Tests change its fields as a person would. */
public final class Post {
  /** A comment. */
  public static final class Remark {
    public long id;
    public String author;
    public String body;
    public final Set<String> thumbsUp = new HashSet<>();
    int issue;
    Instant at;
    Instant editedAt;
  }

  public final List<Map<String, Object>> timeline = new ArrayList<>();
  public int number;
  public String author;
  public String title;
  public String body;

  /** "open", or why it is closed: "completed", "not_planned" or "duplicate". */
  public String state = "open";

  public final List<String> labels = new ArrayList<>();
  public final List<String> assignees = new ArrayList<>();
  public final List<Remark> comments = new ArrayList<>();
  public boolean locked;

  /** A pull request's branch; null for an issue. */
  public String head;

  public boolean merged;
  public String closedBy;
  boolean reopened;
  public Instant closedAt;
  Instant updatedAt;

  public boolean isOpen() {
    return state.equals("open");
  }

  /** The body as a reader sees it. */
  public String text() {
    return body.replaceAll("(?s) ?<!--.*?-->", "").strip();
  }

  @Override
  public String toString() {
    return "#" + number + " " + state + " " + title;
  }
}
