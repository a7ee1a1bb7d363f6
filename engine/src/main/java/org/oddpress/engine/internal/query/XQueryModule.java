package org.oddpress.engine.internal.query;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileNames;

/**
 * An XQuery library, taken apart into its declarations. Each is compiled by itself when it is first
 * needed, so that one which only a database can run takes no other down.
 */
public final class XQueryModule {
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_.-]*";
  private static final Pattern NAMESPACE =
      Pattern.compile(
          "(module|import\\s+module|declare)\\s+namespace\\s+("
              + NAME
              + ")\\s*=\\s*[\"']([^\"']*)[\"'](?:\\s*at\\s*[\"']([^\"']*)[\"'])?");
  private static final Pattern HEAD =
      Pattern.compile(
          "declare\\s*(?:%[\\w:.-]+\\s*(?:\\((?:\"[^\"]*\"|'[^']*'|[^)])*\\))?\\s*)*"
              + "(?<keyword>function\\s+|variable\\s*\\$\\s*)(?<name>(?:Q\\{[^}]*}|"
              + NAME
              + ":)?(?<local>"
              + NAME
              + "))");
  private static final Pattern SETTER =
      Pattern.compile(
          "declare\\s+(default|base-uri|ordering|boundary-space|decimal-format|construction|copy-)");
  private static final Pattern PARAMETER = Pattern.compile("\\$\\s*([\\p{L}\\p{N}_.:-]+)");

  final URI file;

  /** The namespace of an element with no prefix, unless it declares another. */
  final String elements;

  final Map<String, String> prefixes = new HashMap<>();

  /** Where each imported namespace is said to be; empty for a module of the database. */
  final Map<String, String> imports = new LinkedHashMap<>();

  private final StringBuilder setters = new StringBuilder();
  private final List<Declaration> functions = new ArrayList<>();
  private final Map<String, Declaration> variables = new HashMap<>();
  private String namespace = "";

  /**
   * A function or a variable.
   *
   * @param name with the module's prefix
   * @param text from its keyword on, without annotations
   */
  public record Declaration(
      XQueryModule module,
      String name,
      String localName,
      boolean isVariable,
      List<String> parameters,
      String text,
      int line) {
    public Position position() {
      return new Position(FileNames.of(module.file), line, 0);
    }
  }

  XQueryModule(URI file, String text, String elements) throws IOException {
    this.elements = elements;
    this.file = file;
    Prolog.statements(text).forEach(this::read);
    if (namespace.isEmpty()) {
      throw new IOException(
          "is not an XQuery library; it should begin: module namespace PREFIX = \"URI\";");
    }
  }

  private void read(Prolog.Statement statement) {
    Matcher binding = NAMESPACE.matcher(statement.code());
    Matcher head = HEAD.matcher(statement.code());
    if (binding.lookingAt()) {
      String uri = binding.group(3).replace("&amp;", "&");
      prefixes.put(binding.group(2), uri);
      if (binding.group(1).equals("module")) {
        namespace = uri;
      } else if (binding.group(1).startsWith("import")) {
        imports.put(uri, requireNonNullElse(binding.group(4), ""));
      }
    } else if (head.lookingAt()) {
      declare(statement, head);
    } else if (SETTER.matcher(statement.code()).lookingAt()) {
      setters.append(statement.text().replaceAll("\\R", " "));
    }
  }

  private void declare(Prolog.Statement statement, Matcher head) {
    boolean isVariable = head.group("keyword").startsWith("variable");
    int start = head.start("keyword");
    List<String> parameters = List.of();
    if (!isVariable) {
      String signature = statement.code().substring(head.end()).split("\\{", 2)[0];
      parameters = PARAMETER.matcher(signature).results().map(name -> name.group(1)).toList();
    }
    Declaration declaration =
        new Declaration(
            this,
            head.group("name"),
            head.group("local"),
            isVariable,
            parameters,
            (isVariable ? withBrackets(statement) : statement.text()).substring(start),
            statement.lineAt(start));
    if (isVariable) {
      variables.putIfAbsent(declaration.localName(), declaration);
    } else {
      functions.add(declaration);
    }
  }

  /** In eXist the value of a variable may be a list that has no brackets around it. */
  private static String withBrackets(Prolog.Statement variable) {
    int value = variable.code().indexOf(":=") + ":=".length();
    String text = variable.text();
    return value < ":=".length() || !text.endsWith(";")
        ? text
        : text.substring(0, value) + "(" + text.substring(value, text.length() - 1) + ");";
  }

  String namespace() {
    return namespace;
  }

  /** What its prolog says of all its declarations, such as the default namespace. */
  String setters() {
    return setters.toString();
  }

  /** The functions of one name, whatever their arity. */
  public List<Declaration> functions(String localName) {
    return functions.stream().filter(function -> function.localName().equals(localName)).toList();
  }

  Optional<Declaration> function(String localName, int arity) {
    return functions(localName).stream()
        .filter(function -> function.parameters().size() == arity)
        .findFirst();
  }

  public Optional<Declaration> variable(String localName) {
    return Optional.ofNullable(variables.get(localName));
  }
}
