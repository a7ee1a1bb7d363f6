package org.oddpress.engine.internal.query;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.trans.XPathException;

/** Writes the queries for the declarations of modules, and ties their names to one another. */
final class ModuleCompiler {
  /** The function that gives a variable's value from its namespace and its name as written. */
  private static final QName VALUE = new QName("urn:oddpress:modules", "value");

  private static final Pattern OWN_FOLDER =
      Pattern.compile("system:get-module-load-path\\(\\s*\\)");

  private final Modules modules;

  ModuleCompiler(Modules modules) {
    this.modules = modules;
  }

  /** The query in which {@code local:expression} has the declaration's parameters and value. */
  String source(XQueryModule.Declaration declaration) {
    XQueryModule module = declaration.module();
    StringBuilder source = new StringBuilder(module.setters());
    QueryCompiler.VARIABLE
        .matcher(declaration.text())
        .results()
        .map(variable -> variable.group(1))
        .distinct()
        .filter(name -> !(declaration.isVariable() && name.equals(declaration.name())))
        .forEach(
            name -> {
              String prefix = name.substring(0, Math.max(0, name.indexOf(':')));
              String namespace = module.prefixes.get(prefix);
              if (namespace != null) {
                source.append(variable(name, namespace));
              }
            });
    String folder = literal(Modules.nameOf(Path.of(module.file.resolve("."))));
    String arguments =
        declaration.parameters().stream().map(name -> "$" + name).collect(joining(", "));
    String value =
        declaration.isVariable()
            ? "$" + declaration.name()
            : declaration.name() + "(" + arguments + ")";
    // It stands on its own line, so that messages name that.
    return source
        .append("\n".repeat(declaration.line() - 1))
        .append("declare ")
        .append(OWN_FOLDER.matcher(declaration.text()).replaceAll(Matcher.quoteReplacement(folder)))
        .append("\ndeclare function local:expression(%s) { %s }; ()".formatted(arguments, value))
        .toString();
  }

  /** Declares a module's variable, whose value is worked out only if it is needed. */
  static String variable(String name, String namespace) {
    return "declare variable $%s := %s(%s, %s); "
        .formatted(name, VALUE.getEQName(), literal(namespace), literal(name));
  }

  private static String literal(String text) {
    return "'" + text.replace("&", "&amp;").replace("'", "''") + "'";
  }

  /** What a call means that names no function of XQuery or of oddpress. */
  Optional<Functions.Body> function(QName name, int arity) {
    if (name.equals(VALUE) && arity == 2) {
      return Optional.of(this::value);
    }
    Optional<XQueryModule> module = modules.withNamespace(name.getNamespace());
    if (module.isPresent()) {
      return module
          .get()
          .function(name.getLocalName(), arity)
          .map(function -> (rendering, arguments) -> rendering.call(function, arguments));
    }
    return ExistFunctions.find(name, arity)
        .or(
            () ->
                modules
                    .whyMissing(name.getNamespace())
                    .map(reason -> ExistFunctions.failing(name + "()", reason)));
  }

  private XdmValue value(Queries rendering, List<XdmValue> arguments) throws XPathException {
    String namespace = Functions.string(arguments.get(0));
    String name = Functions.string(arguments.get(1));
    Optional<XdmValue> given = rendering.given(name);
    if (given.isPresent()) {
      return given.get();
    }
    Optional<XQueryModule.Declaration> variable =
        modules
            .withNamespace(namespace)
            .flatMap(module -> module.variable(name.substring(name.indexOf(':') + 1)));
    if (variable.isEmpty()) {
      throw new XPathException(
          "$%s %s; set it with --var %s=VALUE"
              .formatted(name, modules.whyMissing(namespace).orElse("is not declared"), name));
    }
    return rendering.call(variable.get(), List.of());
  }
}
