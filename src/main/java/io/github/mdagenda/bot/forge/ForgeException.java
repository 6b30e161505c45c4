package io.github.mdagenda.bot.forge;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** A request that did not succeed, sorted by what can be done about it. */
public final class ForgeException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Why a request did not succeed. */
  public enum Kind {
    /** The token lacks a permission, or the feature is switched off. */
    DENIED,
    LOCKED,
    /** The issue has all the comments that it can have. */
    FULL,
    /** The content breaks a rule, or lost a race. */
    REJECTED,
    MISSING,
    /** A rate limit lasts longer than the run may wait. */
    LIMITED,
    /** No answer came, or a server error: the request may have been carried out. */
    UNCERTAIN,
    FAILED
  }

  /**
   * A field of a request that the server names as faulty.
   *
   * @param values the faulty ones; empty if the server does not say which
   */
  public record Objection(String field, List<String> values) {}

  /** What the message says when the request was denied to a person's token. */
  public static final String PERSONAL_TOKEN = "the token is a personal one";

  private final Kind kind;
  private final transient List<Objection> objections;

  public ForgeException(Kind kind, String message) {
    this(kind, message, List.of());
  }

  public ForgeException(Kind kind, String message, List<Objection> objections) {
    super(message);
    this.kind = kind;
    this.objections = objections;
  }

  public List<Objection> objections() {
    return objections;
  }

  public boolean is(Kind... kinds) {
    return List.of(kinds).contains(kind);
  }

  /** Throws this refusal unless it is of one of the {@code kinds} that the caller handles. */
  public void rethrowUnless(Kind... kinds) throws ForgeException {
    if (!is(kinds)) {
      throw this;
    }
  }

  public boolean mentions(String words) {
    return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains(words);
  }
}
