package io.github.mdagenda.core.text;

import java.util.ArrayDeque;
import java.util.Deque;

/** Arithmetic on the slash-separated paths that name files, without touching a disk. */
public final class RelativePaths {
  private RelativePaths() {}

  /** The folder that holds {@code path}; empty for the top one. */
  public static String parent(String path) {
    int slash = path.lastIndexOf('/');
    return slash == 0 ? "/" : path.substring(0, Math.max(0, slash));
  }

  public static String join(String folder, String name) {
    return folder.isEmpty() || folder.endsWith("/") ? folder + name : folder + "/" + name;
  }

  /** Where {@code target}, written in the file {@code from}, points. */
  public static String sibling(String from, String target) {
    return normalize(target.startsWith("/") ? target : join(parent(from), target));
  }

  /** The way from one folder to another. Both, and the result, end with a slash or are empty. */
  public static String between(String from, String to) {
    StringBuilder up = new StringBuilder();
    String shared = from;
    while (!to.startsWith(shared)) {
      shared = shared.substring(0, shared.lastIndexOf('/', shared.length() - 2) + 1);
      up.append("../");
    }
    return up + to.substring(shared.length());
  }

  /** Drops {@code .} and empty segments, and resolves {@code ..} where it can. */
  public static String normalize(String path) {
    Deque<String> kept = new ArrayDeque<>();
    for (String segment : path.split("/", -1)) {
      if (segment.equals("..") && !kept.isEmpty() && !kept.getLast().equals("..")) {
        kept.removeLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        kept.add(segment);
      }
    }
    return (path.startsWith("/") ? "/" : "") + String.join("/", kept);
  }
}
