package org.oddpress.engine.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLEncoder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmExternalObject;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.streams.Steps;
import net.sf.saxon.trans.XPathException;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;

/**
 * Stands in for the functions of eXist and of TEI Publisher's library. Those that mean something
 * without a server work. Any other fails when it is called, and not before.
 */
final class ExistFunctions {
  private static final String EXIST = "http://exist-db.org/xquery/";
  private static final String HTML = "http://www.tei-c.org/tei-simple/xquery/functions";
  private static final String COUNTERS = "http://www.tei-c.org/tei-simple/xquery/counters";
  private static final XdmValue NOTHING = XdmEmptySequence.getInstance();

  /** The prefixes that eXist binds by itself. */
  static final Map<String, String> PREFIXES = prefixes();

  /** A stand-in, and how many arguments it needs. It ignores any further ones. */
  private record StandIn(int fewest, Functions.Body body) {}

  private static final Map<String, StandIn> STAND_INS = standIns();

  private ExistFunctions() {}

  private static Map<String, String> prefixes() {
    Map<String, String> prefixes = new HashMap<>();
    for (String prefix :
        Spaces.tokens(
            "util request response session system xmldb range ngram transform console cache"
                + " counter file compression validation inspect")) {
      prefixes.put(prefix, EXIST + prefix);
    }
    prefixes.put("ft", EXIST + "lucene");
    prefixes.put("sm", EXIST + "securitymanager");
    prefixes.put("exist", "http://exist.sourceforge.net/NS/exist");
    prefixes.put("html", HTML);
    return Map.copyOf(prefixes);
  }

  private static Map<String, StandIn> standIns() {
    Map<String, StandIn> all = new HashMap<>();
    // A static page has no request and no session, and nobody reads its log.
    for (String name :
        Spaces.tokens(
            "util/log util/log-system-out util/log-system-err util/log-app util/system-property"
                + " console/log request/get-header request/get-attribute request/get-cookie-value"
                + " session/get-attribute")) {
      all.put(name, new StandIn(0, (unused, arguments) -> NOTHING));
    }
    for (String name : List.of("counter/", COUNTERS + "/")) {
      all.put(name + "create", new StandIn(1, (unused, arguments) -> NOTHING));
      all.put(name + "destroy", new StandIn(1, (unused, arguments) -> NOTHING));
    }
    all.put("counter/next-value", new StandIn(1, ExistFunctions::count));
    all.put(COUNTERS + "/increment", new StandIn(1, ExistFunctions::count));
    all.put("request/exists", constant(new XdmAtomicValue(false)));
    all.put("session/exists", constant(new XdmAtomicValue(false)));
    all.put("request/get-context-path", constant(new XdmAtomicValue("/exist")));
    all.put("request/get-parameter", new StandIn(1, ExistFunctions::parameter));
    all.put("util/expand", ofOne(value -> value));
    all.put("util/deep-copy", ofOne(value -> value));
    all.put("util/document-name", ofFile(path -> path.substring(path.lastIndexOf('/') + 1)));
    all.put(
        "util/collection-name",
        ofFile(path -> path.substring(0, Math.max(0, path.lastIndexOf('/')))));
    all.put("util/node-id", ofOne(ExistFunctions::nodeId));
    all.put("util/node-by-id", new StandIn(2, (unused, arguments) -> nodeById(arguments)));
    all.put("util/hash", new StandIn(2, (unused, arguments) -> hash(arguments)));
    all.put("util/uuid", new StandIn(0, ExistFunctions::uuid));
    all.put("util/unescape-uri", ofText(Uris::unescape));
    all.put("xmldb/decode", ofText(Uris::unescape));
    all.put("xmldb/decode-uri", ofText(Uris::unescape));
    all.put("xmldb/encode", ofText(ExistFunctions::escaped));
    all.put("xmldb/encode-uri", ofText(ExistFunctions::escaped));
    all.put(
        "util/base64-encode",
        ofText(text -> Base64.getEncoder().encodeToString(text.getBytes(UTF_8))));
    return all;
  }

  static Optional<Functions.Body> find(QName name, int arity) {
    String namespace = name.getNamespace();
    if (namespace.equals(HTML) && arity >= 3) {
      return Optional.of((unused, arguments) -> ofPublisher(name.getLocalName(), arguments));
    }
    if (!namespace.equals(COUNTERS)
        && !namespace.matches("https?://(www\\.)?(exist-db|expath|exquery)\\.org/.*")) {
      return Optional.empty();
    }
    StandIn standIn = STAND_INS.get(namespace.replace(EXIST, "") + "/" + name.getLocalName());
    if (standIn != null && arity >= standIn.fewest()) {
      return Optional.of(standIn.body());
    }
    return Optional.of(
        failing(name + "()", "is a function of eXist, and is not available without that database"));
  }

  static Functions.Body failing(String what, String reason) {
    return (unused, arguments) -> {
      throw new XPathException(what + " " + reason + "; write the rule without it");
    };
  }

  /** The standard behaviours, which a behaviour that is a function reaches by its $config. */
  private static XdmValue ofPublisher(String name, List<XdmValue> arguments) throws XPathException {
    if (arguments.get(0) instanceof XdmMap config
        && config.get(Renderer.KEY) instanceof XdmExternalObject object
        && object.getExternalObject() instanceof Renderer renderer) {
      return renderer.callOrFail(name, arguments);
    }
    throw new XPathException(
        "html:" + name + "() can be called only from a behaviour, with its $config");
  }

  private static StandIn constant(XdmValue value) {
    return new StandIn(0, (unused, arguments) -> value);
  }

  private static StandIn ofOne(UnaryOperator<XdmValue> function) {
    return new StandIn(1, (unused, arguments) -> function.apply(arguments.get(0)));
  }

  private static StandIn ofText(UnaryOperator<String> function) {
    return ofOne(value -> new XdmAtomicValue(function.apply(Functions.string(value))));
  }

  private static String escaped(String path) {
    return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  private static XdmValue parameter(Queries rendering, List<XdmValue> arguments) {
    XdmValue value = rendering.scope().parameters().get(Functions.string(arguments.get(0)));
    if (value != null) {
      return value;
    }
    return arguments.size() > 1 ? arguments.get(1) : NOTHING;
  }

  private static Optional<XdmNode> firstNode(XdmValue value) {
    return value.stream().limit(1).filter(XdmItem::isNode).map(XdmNode.class::cast).findFirst();
  }

  private static StandIn ofFile(UnaryOperator<String> part) {
    return ofOne(
        nodeOrPath -> {
          String path =
              firstNode(nodeOrPath)
                  .map(ExistFunctions::pathOf)
                  .orElseGet(() -> Functions.string(nodeOrPath));
          return path.isEmpty() ? NOTHING : new XdmAtomicValue(part.apply(path));
        });
  }

  private static String pathOf(XdmNode node) {
    String file = requireNonNullElse(node.getRoot().getUnderlyingNode().getSystemId(), "");
    return requireNonNullElse(Uris.parse(file).getPath(), "");
  }

  /** The node's place among its siblings at each level, such as {@code 1.4.2}. */
  private static XdmValue nodeId(XdmValue value) {
    Optional<XdmNode> start = firstNode(value);
    if (start.isEmpty()) {
      return NOTHING;
    }
    Deque<String> steps = new ArrayDeque<>();
    for (XdmNode node = start.get(); node.getParent() != null; node = node.getParent()) {
      steps.push(String.valueOf(node.select(Steps.precedingSibling()).count() + 1));
    }
    return new XdmAtomicValue(String.join(".", steps));
  }

  private static XdmValue nodeById(List<XdmValue> arguments) {
    String id = Functions.string(arguments.get(1));
    Optional<XdmNode> node = firstNode(arguments.get(0)).map(XdmNode::getRoot);
    for (String step : id.split("\\.", -1)) {
      if (!step.matches("[1-9]\\d{0,8}")) {
        return NOTHING;
      }
      node =
          node.flatMap(at -> at.select(Steps.child()).skip(Long.parseLong(step) - 1).findFirst());
    }
    return node.isPresent() ? node.get() : NOTHING;
  }

  private static XdmValue hash(List<XdmValue> arguments) throws XPathException {
    String algorithm = Functions.string(arguments.get(1));
    try {
      byte[] digest =
          MessageDigest.getInstance(algorithm)
              .digest(Functions.string(arguments.get(0)).getBytes(UTF_8));
      boolean inBase64 = arguments.size() > 2 && Functions.string(arguments.get(2)).equals("true");
      return new XdmAtomicValue(
          inBase64 ? Base64.getEncoder().encodeToString(digest) : HexFormat.of().formatHex(digest));
    } catch (NoSuchAlgorithmException e) {
      throw new XPathException("util:hash() knows no algorithm '" + algorithm + "'", e);
    }
  }

  /** A counter runs through the whole document. */
  private static XdmValue count(Queries rendering, List<XdmValue> arguments) {
    return new XdmAtomicValue(
        rendering.nextNumber("counter " + Functions.string(arguments.get(0))));
  }

  /** Each call gives another, but the same input must give the same page. */
  private static XdmValue uuid(Queries rendering, List<XdmValue> arguments) {
    String seed =
        arguments.isEmpty()
            ? String.valueOf(rendering.nextNumber("uuid"))
            : Functions.string(arguments.get(0));
    return new XdmAtomicValue(UUID.nameUUIDFromBytes(seed.getBytes(UTF_8)).toString());
  }
}
