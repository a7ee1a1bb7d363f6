package org.oddpress.engine.internal.odd;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.oddpress.engine.flow.Stylesheet;

/** The CSS that an ODD gives to one document. */
public final class OddStyles {
  private OddStyles() {}

  /**
   * The ODD's stylesheets; then the renditions of the models that fired, which are more particular;
   * then the {@code simple:} renditions that the document asked for, which are more particular yet.
   */
  public static List<Stylesheet> of(Odd odd, Collection<Model> fired, Set<String> classesUsed) {
    List<Stylesheet> sheets = new ArrayList<>(odd.stylesheets());
    for (Model model : fired) {
      for (String css : model.rules()) {
        if (model.isBuiltIn()) {
          // First, so that the built-in styles for @rend override it.
          sheets.add(0, new Stylesheet(css, model.file(), Stylesheet.Owner.BUILT_IN));
        } else {
          sheets.add(new Stylesheet(css, model.file(), Stylesheet.Owner.EDITION));
        }
      }
    }
    odd.renditions()
        .forEach(
            (name, sheet) -> {
              if (classesUsed.contains(name)) {
                // The document chose it, so it outranks the edition's general rules even if it is
                // ours.
                sheets.add(new Stylesheet(sheet.css(), sheet.base(), Stylesheet.Owner.DOCUMENT));
              }
            });
    return sheets;
  }
}
