package org.oddpress.engine.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.odd.Odd;
import org.oddpress.engine.internal.query.AskedParameters;
import org.oddpress.engine.internal.text.Spelling;

/** Checks the parameters that the user gives against those that an ODD asks for. */
public final class Parameters {
  private Parameters() {}

  /** A warning for each given name or value that is nearly one that the ODD asks for. */
  public static List<Diagnostic> misspelt(Odd odd, Map<String, String> given) {
    Map<String, Set<String>> known = AskedParameters.of(odd);
    List<Diagnostic> warnings = new ArrayList<>();
    given.forEach(
        (name, value) -> {
          Set<String> values = known.get(name);
          if (values != null && values.contains(value)) {
            return;
          }
          String hint =
              values == null ? Spelling.hint(name, known.keySet()) : Spelling.hint(value, values);
          if (!hint.isEmpty()) {
            warnings.add(
                Diagnostic.warning(
                    Position.NOWHERE,
                    "no rule asks for the parameter "
                        + (values == null ? name : name + "=" + value)
                        + hint));
          }
        });
    return warnings;
  }
}
