package io.github.mdagenda.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the web addresses that stand in text without any markup. */
final class BareAddresses {
  private static final Pattern ADDRESS =
      Pattern.compile("(?i)(?<![a-z\\d])(?:https?://|www\\.)[\\p{L}\\d][^\\s<>，。）]*+");

  private BareAddresses() {}

  /** {@code phrase} in pieces, of which each address is a link. */
  static List<Phrase> link(Phrase phrase) {
    String text = phrase.text();
    List<Phrase> pieces = new ArrayList<>();
    int at = 0;
    Matcher found = ADDRESS.matcher(text);
    while (phrase.target().isEmpty() && found.find()) {
      String address = withoutPunctuation(found.group());
      boolean hasScheme = address.regionMatches(true, 0, "http", 0, 4);
      pieces.add(phrase.saying(text.substring(at, found.start())));
      pieces.add(phrase.saying(address).linkedTo(hasScheme ? address : "https://" + address));
      at = found.start() + address.length();
    }
    pieces.add(phrase.saying(text.substring(at)));
    return pieces;
  }

  private static String withoutPunctuation(String address) {
    String trailing = ".,:;!?'\"*_~]" + (address.contains("(") ? "" : ")");
    int end = address.length();
    while (trailing.indexOf(address.charAt(end - 1)) >= 0) {
      end--;
    }
    return address.substring(0, end);
  }
}
