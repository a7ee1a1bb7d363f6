package org.oddpress.engine.internal.odd;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.text.Spelling;

/**
 * The roles by the names that an ODD uses.
 *
 * @param byClass the roles that go with a CSS class, whichever model gives it
 */
public record RoleNames(Map<String, Set<Role>> byClass) {
  private static final Set<Role> NOT_FROM_RULES =
      Set.of(Role.ALTERNATIVE, Role.OUT_OF_SEQUENCE, Role.BRACKET);

  private static final Map<String, Role> ALL =
      Arrays.stream(Role.values())
          .filter(role -> !NOT_FROM_RULES.contains(role))
          .collect(Collectors.toMap(Role::word, role -> role));

  public static Optional<Role> named(String word) {
    return Optional.ofNullable(ALL.get(word));
  }

  /**
   * The role that an ODD names at a place: none for {@code omit}, and with a warning for an unknown
   * word.
   */
  public static Optional<Role> read(String word, Position position, Report report) {
    if (!ALL.containsKey(word) && !word.equals("omit")) {
      report.warn(position, unknown(word));
    }
    return named(word);
  }

  /** What to say of a word that names no role. */
  public static String unknown(String word) {
    return "there is no role '" + word + "'" + Spelling.remedy(word, ALL.keySet());
  }

  public Set<Role> ofClasses(List<String> classes) {
    Set<Role> roles = Set.of();
    for (String name : classes) {
      Set<Role> more = byClass.get(name);
      if (more != null && roles.isEmpty()) {
        roles = Set.copyOf(more);
      } else if (more != null) {
        Set<Role> all = new HashSet<>(roles);
        all.addAll(more);
        roles = Set.copyOf(all);
      }
    }
    return roles;
  }
}
