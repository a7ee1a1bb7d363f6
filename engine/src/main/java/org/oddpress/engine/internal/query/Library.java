package org.oddpress.engine.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.QName;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.text.Spaces;

/**
 * The named functions of the built-in ODD. The prefix {@code op-date} stands for the module {@code
 * date.xqm}, which is read when an expression first uses it. Saxon would compile a whole module
 * again for each expression that imports it, so each function is compiled by itself, once.
 */
public final class Library {
  private static final Pattern NAME = Pattern.compile("op-[a-z]+:[a-z-]+");
  private static final Pattern CALL = Pattern.compile("op-([a-z]+):[a-z]");

  private static final Pattern HEAD =
      Pattern.compile("declare (%op:remembered )?function (op-[a-z]+):([a-z-]+)\\(([^)]*)\\) \\{");

  private static final String NAMESPACES = "https://oddpress.org/";
  private static final String END = "\n};";

  private static final Map<String, Map<String, Declaration>> MODULES = new ConcurrentHashMap<>();

  /**
   * One function.
   *
   * @param isRemembered whether its result is worked out just once: for the document if it takes no
   *     argument, else for each node that it is given
   */
  record Declaration(
      String prefix, String name, String parameters, String body, boolean isRemembered) {
    int arity() {
      return parameters.isEmpty() ? 0 : parameters.split(",", -1).length;
    }

    List<String> parameterNames() {
      return Spaces.tokens(parameters.replace('$', ' ').replace(',', ' '));
    }

    String text() {
      return "declare function " + prefix + ":" + name + "(" + parameters + ") {" + body + END;
    }
  }

  private Library() {}

  static String namespace(String prefix) {
    return NAMESPACES + prefix.substring("op-".length());
  }

  /** The prefixes of the modules that a text calls. */
  static Set<String> prefixesIn(String text) {
    Set<String> prefixes = new TreeSet<>();
    for (Matcher call = CALL.matcher(text); call.find(); ) {
      prefixes.add("op-" + call.group(1));
    }
    return prefixes;
  }

  static Optional<Declaration> find(QName name) {
    if (!name.getNamespace().startsWith(NAMESPACES)) {
      return Optional.empty();
    }
    String prefix = "op-" + name.getNamespace().substring(NAMESPACES.length());
    return Optional.ofNullable(module(prefix).get(name.getLocalName()));
  }

  /** A module's functions by their names; none if there is no such module. */
  private static Map<String, Declaration> module(String prefix) {
    return MODULES.computeIfAbsent(prefix, Library::read);
  }

  static Optional<Declaration> named(String name) {
    int colon = name.indexOf(':');
    return name.startsWith("op-") && colon > 0
        ? Optional.ofNullable(module(name.substring(0, colon)).get(name.substring(colon + 1)))
        : Optional.empty();
  }

  /** The text of an expression, and of all the functions that it may come to call. */
  public static String withFunctions(String expression) {
    StringBuilder all = new StringBuilder(expression);
    Set<String> added = new HashSet<>();
    for (int at = all.indexOf("op-"); at >= 0; at = all.indexOf("op-", at + 1)) {
      Matcher call = NAME.matcher(all).region(at, all.length());
      if (call.lookingAt() && added.add(call.group())) {
        named(call.group()).ifPresent(function -> all.append(function.body()));
      }
    }
    return all.toString();
  }

  private static Map<String, Declaration> read(String prefix) {
    String file = "/functions/" + prefix.substring("op-".length()) + ".xqm";
    String text;
    try {
      text = new String(FileGate.builtIn(URI.create(FileGate.BUILT_IN + ":" + file)), UTF_8);
    } catch (IOException e) {
      // The expression that has asked for it is reported as calling an unknown function.
      return Map.of();
    }
    Map<String, Declaration> functions = new HashMap<>();
    Matcher head = HEAD.matcher(text);
    for (int at = text.indexOf("\ndeclare "); at >= 0; at = text.indexOf("\ndeclare ", at + 1)) {
      if (head.region(at + 1, text.length()).lookingAt()) {
        String body = text.substring(head.end(), text.indexOf(END, at));
        functions.put(
            head.group(3),
            new Declaration(prefix, head.group(3), head.group(4), body, head.group(1) != null));
      }
    }
    return functions;
  }
}
