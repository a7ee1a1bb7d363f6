package org.oddpress.engine.internal.saxon;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Set;
import net.sf.saxon.expr.number.Numberer_en;
import net.sf.saxon.lib.LocalizerFactory;
import net.sf.saxon.lib.Numberer;
import org.jspecify.annotations.Nullable;

/** Gives {@code format-date} the names of months and days in the JDK's languages. */
final class DateNames extends LocalizerFactory {
  @Override
  public Numberer getNumberer(@Nullable String language, @Nullable String country) {
    Locale locale = Locale.forLanguageTag(requireNonNullElse(language, "en").replace('_', '-'));
    return locale.getLanguage().equals("en") ? new Numberer_en() : new Local(locale);
  }

  private static final class Local extends Numberer_en {
    private final Locale locale;

    Local(Locale locale) {
      this.locale = locale;
    }

    @Override
    public String monthName(int month, int minWidth, int maxWidth) {
      return Month.of(month).getDisplayName(style(maxWidth), locale);
    }

    @Override
    public String dayName(int day, int minWidth, int maxWidth) {
      return DayOfWeek.of(day).getDisplayName(style(maxWidth), locale);
    }

    @Override
    protected String ordinalSuffix(String ordinal, long number) {
      return Set.of("fr", "it", "es", "pt").contains(locale.getLanguage()) ? "" : ".";
    }

    private static TextStyle style(int maxWidth) {
      return maxWidth <= 4 ? TextStyle.SHORT : TextStyle.FULL;
    }
  }
}
