package org.oddpress.engine.internal.publisher;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.files.Uris;

/** Turns the addresses that work on an application's server into those of its files. */
final class Routes {
  private static final Pattern ELEMENT = Pattern.compile("(?:^|&)id=([^&]+)");

  /** The routes whose rest is the path of a document. */
  private static final Pattern OF_DOCUMENT = Pattern.compile("^api/document/|/(html|xml|tei)$");

  private static final Pattern ON_OWN_MACHINE =
      Pattern.compile("^https?://(localhost|127\\.0\\.0\\.1)(:\\d+)?/exist/apps/[^/?#]+");

  private final Application application;
  private final Path document;
  private final Path folder;
  private final String language;

  Routes(Application application, Path document, String language) {
    this.application = application;
    this.document = document;
    this.folder = requireNonNull(document.getParent());
    this.language = language;
  }

  List<Node> apply(List<Node> content) {
    return Nodes.rewrite(content, node -> List.of(changed(node)));
  }

  private Node changed(Node node) {
    if (node instanceof Link link) {
      return new Link(link.traits(), link(link.uri()), link.content());
    }
    if (node instanceof Graphic image) {
      return new Graphic(
          image.traits(),
          image(image.uri()),
          image.width(),
          image.height(),
          image.scale(),
          image.title());
    }
    if (node instanceof Markup markup && markup.name().equals("pb-i18n")) {
      String words =
          application
              .translations(language)
              .get(markup.traits().attributes().getOrDefault("key", ""));
      return words == null
          ? node
          : new Markup(
              markup.traits(), markup.vocabulary(), markup.name(), List.of(new Text(words)));
    }
    return node;
  }

  /** The path from the application's root, if a reference begins with that in one of its forms. */
  private String inApplication(String path) {
    String name = application.contextPath().substring("/exist".length());
    return path.replaceFirst("^(/exist(/rest/db)?|/db)?" + Pattern.quote(name) + "(/|$)", "/");
  }

  /** An address on the editor's own machine can only mean the application. */
  private String local(String reference) {
    return ON_OWN_MACHINE
        .matcher(reference)
        .replaceFirst(Matcher.quoteReplacement(application.contextPath()));
  }

  private static boolean isForeign(String reference) {
    return reference.isEmpty()
        || reference.startsWith("#")
        || reference.startsWith("//")
        || Uris.isAbsolute(reference);
  }

  String image(String written) {
    String reference = local(written);
    return isForeign(reference)
        ? reference
        : file(inApplication(reference), "").or(() -> byName(reference)).orElse(reference);
  }

  /** The application's own code may know in which of its folders of images a bare name lies. */
  private Optional<String> byName(String name) {
    return application.imageNamed(name).map(file -> Uris.from(folder, file.toUri()));
  }

  private String link(String written) {
    String reference = local(written);
    if (isForeign(reference)) {
      return reference;
    }
    URI uri = Uris.parse(reference);
    Matcher id = ELEMENT.matcher(requireNonNullElse(uri.getRawQuery(), ""));
    String element = id.find() ? id.group(1) : requireNonNullElse(uri.getRawFragment(), "");
    String fragment = element.isEmpty() ? "" : "#" + element;
    String path = inApplication(requireNonNullElse(uri.getRawPath(), ""));
    if (path.matches("[./]+")) {
      return reference;
    }
    if (path.isEmpty()) {
      return fragment.isEmpty() ? reference : fragment;
    }
    String route =
        OF_DOCUMENT.matcher(path.replaceFirst("^/", "")).replaceAll("").replace("%2F", "/");
    Optional<String> file = file(path, "").or(() -> file(route, "")).or(() -> file(route, ".xml"));
    if (file.isEmpty()) {
      return reference;
    }
    boolean isOwn = Uris.resolve(document.toUri(), file.get()).equals(document.toUri());
    return isOwn && !fragment.isEmpty() ? fragment : file.get() + fragment;
  }

  /** The address from the document of a file that lies beside it, in the data or in the root. */
  private Optional<String> file(String path, String ending) {
    String relative = path.replaceFirst("^(\\.{0,2}/)+", "") + ending;
    Stream<Path> asWritten = Uris.path(Uris.resolve(document.toUri(), path + ending)).stream();
    Stream<Path> fromRoots =
        Stream.concat(application.dataFolders().stream(), application.folders().stream())
            .flatMap(root -> Uris.path(Uris.resolve(root.toUri(), relative)).stream());
    return Stream.concat(asWritten, fromRoots)
        .filter(Files::isRegularFile)
        .findFirst()
        .map(file -> Uris.from(folder, file.toUri()));
  }
}
