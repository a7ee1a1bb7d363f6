package org.oddpress.schema.internal.validate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.saxon.Xslt;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.schema.internal.sch.Schematron;
import org.oddpress.schema.internal.support.PositionText;
import org.oddpress.schema.internal.support.SchemaContext;

/**
 * The stylesheet that {@link SchXslt} has made of a schema, whose rules can be left out one by one.
 */
final class RuleStylesheet {
  private static final QName ORIGIN = new QName(Schematron.OWN, "origin");

  /** How Saxon names a function that it lacks, if that is not meant to be a standard one. */
  private static final Pattern EXTENSION =
      Pattern.compile("function named Q\\{(?!http://www\\.w3\\.org/)");

  /** How Saxon says that something is not declared; the groups are the local name. */
  private static final Pattern MISSING =
      Pattern.compile(
          "function named Q\\{[^}]*}(?<function>[^(]+)\\(|Variable"
              + " \\$?(?:\\S*[:}])?(?<variable>\\S+) has not been declared");

  private final XdmNode tree;
  private final Path base;
  private final SchemaContext context;

  /** A constraint that does not compile; with an extension that it lacks here, it might. */
  record Fault(Diagnostic error, boolean needsExtension) {}

  RuleStylesheet(String xslt, Path base, SchemaContext context) {
    this.tree = context.around(base).reader().read(Input.of(xslt.getBytes(UTF_8), base));
    this.base = base;
    this.context = context.around(base);
  }

  /** Compiles all but the rules from some places, and adds to those the ones that have faults. */
  XsltExecutable compile(Set<String> skipped, Consumer<Fault> faults) {
    Set<String> needExtensions = new HashSet<>();
    while (true) {
      List<XmlProcessingError> errors = new ArrayList<>();
      Optional<XsltExecutable> compiled = attempt(skipped, errors);
      if (compiled.isPresent()) {
        return compiled.get();
      }
      Map<String, String> reasons = new LinkedHashMap<>();
      for (XmlProcessingError error : errors) {
        originAt(error.getLocation().getLineNumber())
            .filter(origin -> !skipped.contains(origin))
            .ifPresent(origin -> reasons.putIfAbsent(origin, sentence(error.getMessage())));
      }
      if (reasons.isEmpty()) {
        String reason =
            errors.isEmpty() ? "it does not compile" : sentence(errors.get(0).getMessage());
        String origin =
            firstFaulty(skipped)
                .orElseThrow(
                    () ->
                        new InputException(
                            Position.of(FileNames.of(base)), SchXslt.FAULTY + reason));
        reasons.put(origin, reason);
      }
      for (Map.Entry<String, String> entry : reasons.entrySet()) {
        String reason = entry.getValue();
        Optional<String> lacking = lacking(reason, skipped);
        if (lacking.map(needExtensions::contains).orElse(EXTENSION.matcher(reason).find())) {
          needExtensions.add(entry.getKey());
        }
        String advice =
            lacking
                .map(
                    origin ->
                        "it needs what is declared at "
                            + PositionText.read(origin)
                            + ", which is left out; correct that first")
                .orElse(reason + "; correct its expressions, and declare each prefix with sch:ns");
        Diagnostic error = Schematron.fault(PositionText.read(entry.getKey()), advice);
        faults.accept(new Fault(error, needExtensions.contains(entry.getKey())));
      }
      skipped.addAll(reasons.keySet());
    }
  }

  /** The origin of the function or variable that an error misses, if that has been left out. */
  private Optional<String> lacking(String error, Set<String> skipped) {
    Matcher missing = MISSING.matcher(error);
    if (!missing.find()) {
      return Optional.empty();
    }
    boolean isFunction = missing.group("function") != null;
    String name = missing.group(isFunction ? "function" : "variable");
    return Elements.children(Elements.root(tree)).stream()
        .filter(declaration -> Elements.name(declaration).equals("function") == isFunction)
        .filter(
            declaration ->
                Elements.attribute(declaration, "name").replaceFirst(".*[:}]", "").equals(name))
        .map(declaration -> Elements.attribute(declaration, ORIGIN))
        .filter(skipped::contains)
        .findFirst();
  }

  private Optional<String> firstFaulty(Set<String> skipped) {
    List<String> origins =
        Elements.children(Elements.root(tree)).stream()
            .map(declaration -> Elements.attribute(declaration, ORIGIN))
            .filter(origin -> !origin.isEmpty() && !skipped.contains(origin))
            .distinct()
            .toList();
    return Bisection.firstFaulty(
        origins, skipped, all -> attempt(all, new ArrayList<>()).isPresent());
  }

  private Optional<XsltExecutable> attempt(Set<String> skipped, List<XmlProcessingError> errors) {
    XsltCompiler compiler = context.processor().newXsltCompiler();
    compiler.setErrorReporter(errors::add);

    compiler.setParameter(new QName(Schematron.OWN, "skipped"), XdmValue.makeSequence(skipped));
    try {
      return Optional.of(Xslt.compile(compiler, tree, this::included));
    } catch (SaxonApiException e) {
      errors.removeIf(XmlProcessingError::isWarning);
      return Optional.empty();
    }
  }

  private XdmNode included(String uri) throws IOException {
    try {
      return context.reader().read(Uris.parse(uri));
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Where the rule or variable was written that has become this line of the stylesheet. */
  Optional<String> originAt(int line) {
    return Elements.children(Elements.root(tree)).stream()
        .filter(declaration -> declaration.getLineNumber() <= line)
        .reduce((unused, later) -> later)
        .map(declaration -> Elements.attribute(declaration, ORIGIN))
        .filter(origin -> !origin.isEmpty());
  }

  /** A library's message, fit to stand in a sentence of ours. */
  static String sentence(@Nullable String message) {
    return Spaces.normalize(String.valueOf(message)).replaceFirst("\\.$", "");
  }
}
