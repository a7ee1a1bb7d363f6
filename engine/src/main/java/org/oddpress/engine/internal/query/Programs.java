package org.oddpress.engine.internal.query;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import net.sf.saxon.s9api.Processor;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.direct.NamedFunction;
import org.oddpress.engine.internal.direct.Names;
import org.oddpress.engine.internal.direct.Program;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.xml.Namespaces;

/** Reads expressions and the built-in functions for direct evaluation, once for all threads. */
final class Programs {
  /** A system property. If it is true, Saxon evaluates everything. */
  private static final String SAXON_ONLY = "oddpress.saxonOnly";

  private static final Map<String, String> STANDARD_PREFIXES =
      Map.of(
          "xml", Namespaces.XML,
          "xs", "http://www.w3.org/2001/XMLSchema",
          "fn", "http://www.w3.org/2005/xpath-functions");

  private final boolean isSaxonOnly = Boolean.getBoolean(SAXON_ONLY);
  private final Processor processor;
  private final Predicate<Expression> compiles;
  private final Map<String, NamedFunction> functions = new ConcurrentHashMap<>();
  private final AtomicInteger functionCount = new AtomicInteger();

  /** It is replaced whenever it grows, so that reading it needs no lock. */
  private volatile IdentityHashMap<Expression, Program> programs = new IdentityHashMap<>();

  /** The test says whether Saxon finds no fault in an expression. */
  Programs(Processor processor, Predicate<Expression> compiles) {
    this.processor = processor;
    this.compiles = compiles;
  }

  Program of(Expression expression) {
    Program program = programs.get(expression);
    if (program == null) {
      program = read(expression);
      keep(expression, program);
    }
    return program;
  }

  private synchronized void keep(Expression expression, Program program) {
    @SuppressWarnings("unchecked") // A clone has the type of its original.
    IdentityHashMap<Expression, Program> more =
        (IdentityHashMap<Expression, Program>) programs.clone();
    more.put(expression, program);
    programs = more;
  }

  private Program read(Expression expression) {
    if (isSaxonOnly) {
      return Program.NONE;
    }
    Program program =
        Program.ofExpression(
            expression.text(),
            new Context(
                expression.prefixes(), expression.namespace(), expression.base().toString()));
    // An expression with a fault anywhere fails as a whole. The built-in ODD has none.
    boolean isSound =
        program.isWhole()
            || FileGate.BUILT_IN.equals(expression.base().getScheme())
            || compiles.test(expression);
    return isSound ? program : Program.NONE;
  }

  NamedFunction of(Library.Declaration declaration) {
    return functions.computeIfAbsent(
        declaration.prefix() + ":" + declaration.name(),
        name ->
            new NamedFunction(
                name,
                functionCount.getAndIncrement(),
                declaration.isRemembered(),
                () -> read(declaration)));
  }

  private Program read(Library.Declaration function) {
    Context context = new Context(Map.of(), Namespaces.TEI, QueryCompiler.LIBRARY.toString());
    return isSaxonOnly
        ? Program.NONE
        : Program.ofFunction(function.body(), function.parameterNames(), context);
  }

  private final class Context implements Names {
    private final Map<String, String> prefixes;
    private final String ofElements;
    private final String base;

    Context(Map<String, String> prefixes, String ofElements, String base) {
      this.prefixes = prefixes;
      this.ofElements = ofElements;
      this.base = base;
    }

    @Override
    public @Nullable String namespace(String prefix) {
      if (prefix.isEmpty()) {
        return ofElements;
      }
      String declared = prefixes.getOrDefault(prefix, Functions.PREFIXES.get(prefix));
      return declared == null ? STANDARD_PREFIXES.get(prefix) : declared;
    }

    @Override
    public @Nullable NamedFunction function(String prefix, String name, int arity) {
      return Library.named(prefix + ":" + name)
          .filter(found -> found.arity() == arity && !prefixes.containsKey(prefix))
          .map(Programs.this::of)
          .orElse(null);
    }

    @Override
    public boolean isOfHost(String namespace, String name, int arity) {
      return OwnFunctions.has(namespace, name, arity);
    }

    @Override
    public Processor processor() {
      return processor;
    }

    @Override
    public String base() {
      return base;
    }
  }
}
