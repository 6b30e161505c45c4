package io.github.mdagenda.standin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a click on a tick box does to an issue's body. */
public final class Clicks {
  private Clicks() {}

  /** {@code body} with the first box toggled whose line holds {@code words}. */
  public static String toggle(String body, String words) {
    Matcher box = Pattern.compile("(?m)^ *- \\[([ x])] .*" + Pattern.quote(words)).matcher(body);
    assertThat(box.find()).as("a box with %s in %s", words, body).isTrue();
    return body.substring(0, box.start(1))
        + (box.group(1).equals("x") ? " " : "x")
        + body.substring(box.end(1));
  }

  /** The boxes of {@code body}, such as "[x] Order it", without links and details. */
  public static List<String> boxes(String body) {
    return Pattern.compile("(?m)^ *- (\\[[ x]] .*?)(?: · .*| <!--.*)?$")
        .matcher(body)
        .results()
        .map(box -> box.group(1).replaceAll("\\[([^\\[]*)]\\(.*?\\)", "$1"))
        .toList();
  }
}
