package io.github.mdagenda.standin;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Every issue as each change left it, from which a listing that lags is made. */
public final class Journal {
  private final List<Post> versions = new ArrayList<>();

  /** How many changes there have been. */
  public int size() {
    return versions.size();
  }

  /** The bodies that an issue has had, oldest first. */
  public List<String> bodies(Post post) {
    return versions.stream()
        .filter(old -> old.number == post.number)
        .map(old -> old.body)
        .distinct()
        .toList();
  }

  /** The issues as they were after so many changes. */
  public Collection<Post> after(int changes) {
    Map<Integer, Post> then = new HashMap<>();
    versions.subList(0, changes).forEach(old -> then.put(old.number, old));
    return then.values();
  }

  void add(Post post) {
    Post copy = new Post();
    copy.number = post.number;
    copy.author = post.author;
    copy.title = post.title;
    copy.body = post.body;
    copy.state = post.state;
    copy.labels.addAll(post.labels);
    copy.assignees.addAll(post.assignees);
    copy.comments.addAll(post.comments);
    copy.head = post.head;
    copy.merged = post.merged;
    copy.closedBy = post.closedBy;
    copy.reopened = post.reopened;
    copy.closedAt = post.closedAt;
    copy.updatedAt = post.updatedAt;
    versions.add(copy);
  }
}
