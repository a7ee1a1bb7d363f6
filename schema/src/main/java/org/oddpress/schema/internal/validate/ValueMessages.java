package org.oddpress.schema.internal.validate;

import java.util.List;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.text.Spelling;

/** Words the fault of a value. Only Jing's own message knows what a datatype would accept. */
final class ValueMessages {
  private static final int QUOTED_LENGTH = 40;
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
  private static final Pattern VALUES =
      Pattern.compile("(?<!than or )equal to ((?:\"[^\"]*\"(?:, | or )?)+)");
  private static final Pattern TOKEN = Pattern.compile("token \"([^\"]*)\" invalid");

  private ValueMessages() {}

  /** The values that Jing's message offers. */
  static List<String> offered(String jing) {
    return VALUES
        .matcher(jing)
        .results()
        .flatMap(list -> QUOTED.matcher(list.group(1)).results())
        .map(value -> value.group(1))
        .toList();
  }

  static Finding inAttribute(XdmNode element, String attribute, String value, String jing) {
    String word = TOKEN.matcher(jing).results().map(token -> token.group(1)).findFirst().orElse("");
    String message = message("@" + attribute + " of " + Names.tag(element), value, word, jing);
    return Finding.inValue(element, attribute, word, message)
        .meaning(Spelling.nearest(word.isEmpty() ? value : word, offered(jing)));
  }

  static String inContent(XdmNode element, String text, String jing) {
    return message("the content of " + Names.tag(element), text, "", jing);
  }

  private static String message(String what, String value, String word, String jing) {
    String demand = jing.contains("; ") ? jing.substring(jing.indexOf("; ") + 2) : "";
    if (demand.contains("an ISO date") && demand.contains("a year")) {
      demand =
          "must be a date or time that exists, written as 1850-03-27, 1850-03, 1850, --03-27 or"
              + " 1850-03-27T14:30:00";
    }
    demand =
        demand
            .replaceFirst("an ISO date$", "a date that exists, written as 1850-03-27")
            .replaceFirst(
                "an ISO date and time$", "a date and time, written as 1850-03-27T14:30:00")
            .replace(
                "a string matching the regular expression \"[^\\p{C}\\p{Z}]+\"",
                "one word, with no spaces")
            .replace(
                "an XML name without colons",
                "a name that begins with a letter, and has no spaces or colons")
            .replaceAll("(?<!than or )equal to ", "");
    demand =
        demand
            .replaceFirst("^token \"([^\"]*)\" invalid; ", "'$1' ")
            .replaceFirst(
                "^missing token; ", Spaces.isBlank(value) ? "" : "it needs a further word, which ");
    if (!demand.isEmpty()) {
      demand = (demand.startsWith("must") ? "; it " : "; ") + demand;
    }
    String refused =
        Spaces.isBlank(value) ? "empty" : "'" + Spaces.shortened(value, QUOTED_LENGTH) + "'";
    return what
        + " cannot be "
        + refused
        + demand
        + Spelling.hint(word.isEmpty() ? value : word, offered(jing));
  }
}
