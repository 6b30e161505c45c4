package io.github.mdagenda.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Short, stable names for text. They are stored in issues and calendars, so they never change. */
public final class Hashes {
  private Hashes() {}

  /** The first {@code digits} hexadecimal digits of the SHA-256 of {@code parts}, joined by NUL. */
  public static String of(int digits, String... parts) {
    return hex("SHA-256", String.join("\0", parts).getBytes(UTF_8)).substring(0, digits);
  }

  /** The name that git gives a file with these bytes. */
  public static String gitBlob(byte[] bytes) {
    return hex("SHA-1", ("blob " + bytes.length + "\0").getBytes(UTF_8), bytes);
  }

  private static String hex(String algorithm, byte[]... parts) {
    try {
      MessageDigest digest = MessageDigest.getInstance(algorithm);
      for (byte[] part : parts) {
        digest.update(part);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has " + algorithm, e);
    }
  }
}
