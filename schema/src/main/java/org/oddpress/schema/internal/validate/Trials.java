package org.oddpress.schema.internal.validate;

import com.thaiopensource.relaxng.match.Matcher;
import com.thaiopensource.xml.util.Name;

/** Asks a matcher what would happen, and leaves it as it is. */
final class Trials {
  private Trials() {}

  static boolean takesText(Matcher matcher) {
    return matcher.isTextTyped() || matcher.copy().matchUntypedText(MatchScope.NONE);
  }

  static boolean takes(Matcher matcher, Name element) {
    return matcher.copy().matchStartTagOpen(element, element.getLocalName(), MatchScope.NONE);
  }

  static boolean mayEnd(Matcher matcher, Name element) {
    return matcher.copy().matchEndTag(element, element.getLocalName(), MatchScope.NONE);
  }

  /** The matcher as it would be after a start tag's name. */
  static Matcher opened(Matcher matcher, Name element) {
    Matcher trial = matcher.copy();
    trial.matchStartTagOpen(element, element.getLocalName(), MatchScope.NONE);
    return trial;
  }

  /** The matcher as it would be at the start of an element's content. */
  static Matcher inside(Matcher matcher, Name element) {
    Matcher trial = opened(matcher, element);
    trial.matchStartTagClose(element, element.getLocalName(), MatchScope.NONE);
    return trial;
  }

  /** The matcher as it would be after a whole element. */
  static Matcher after(Matcher matcher, Name element) {
    Matcher trial = inside(matcher, element);
    trial.matchEndTag(element, element.getLocalName(), MatchScope.NONE);
    return trial;
  }

  static Matcher withAttribute(Matcher matcher, Name attribute, String value) {
    Matcher trial = matcher.copy();
    trial.matchAttributeName(attribute, attribute.getLocalName(), MatchScope.NONE);
    trial.matchAttributeValue(value, attribute, attribute.getLocalName(), MatchScope.NONE);
    return trial;
  }
}
