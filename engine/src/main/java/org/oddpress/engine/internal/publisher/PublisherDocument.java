package org.oddpress.engine.internal.publisher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.walk.Walk;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** One document as TEI Publisher treats it, be it part of an application or only in its dialect. */
public final class PublisherDocument {
  private final @Nullable Application application;
  private final XdmNode document;
  private final Path file;

  /** The parameters that the ODD asks for, with the values that it compares them with. */
  private final Supplier<Map<String, Set<String>>> asked;

  public PublisherDocument(
      @Nullable Application application,
      XdmNode document,
      Supplier<Map<String, Set<String>>> asked) {
    this.application = application;
    this.document = document;
    this.asked = asked;
    this.file = Path.of(Elements.file(document));
  }

  private Display declared() {
    return Display.inInstructions(document)
        .over(application == null ? Display.NONE : application.displayOf(file));
  }

  /** The view of its page's main text wins over the document's. */
  public Display display() {
    return new Display("", page().view, "", "").over(declared());
  }

  /** Its template is read only for a web page. */
  public Page page() {
    return application == null ? Page.TEXT_ALONE : application.page(declared().template());
  }

  /** The ways in which the page's switches can have the text, the default first. */
  public List<Page.Variant> variants() {
    return page().variants(asked.get().keySet());
  }

  /** Whether the application has a template just for it and its like. */
  public boolean hasOwnTemplate() {
    return application != null && !display().template().equals(application.defaults().template());
  }

  /** The parameters that the server gives every rendering. */
  public Scope scope(Scope base, Map<String, String> given) {
    if (application == null) {
      return base;
    }
    return base.with(Map.of("context-path", application.contextPath())).with(given);
  }

  /**
   * The title of its page. Documents often share that of their volume, and are then told apart by
   * the ODD's rule for the list.
   */
  public String title(String ofHeader, Walk walk, Scope scope) {
    String listed = application == null ? "" : listing(walk, scope).map(Fact::value).orElse("");
    String own = Panels.letters(ofHeader);
    boolean isSame =
        own.contains(Panels.letters(listed))
            || (!own.isEmpty() && Panels.letters(listed).contains(own));
    return isSame ? ofHeader : listed;
  }

  private Optional<Fact> listing(Walk walk, Scope scope) {
    return Listing.of(walk, scope, asked.get(), String.valueOf(file.getFileName()));
  }

  /** The content of its web page. The parameter {@code op-variant} chooses a variant. */
  public List<Node> render(
      Walk walk, Scope scope, Map<String, String> given, String title, Report report) {
    if (application == null) {
      // No template says what the page shows, so the ODD does.
      walk.layout.leaveOut(
          Elements.children(Elements.root(document)).stream()
              .filter(
                  part ->
                      Set.of("standOff", "facsimile", "sourceDoc", "fsdDecl")
                          .contains(Elements.name(part)))
              .filter(
                  part ->
                      !walk.layout.hasOwnRule(part)
                          && !Elements.children(part.getParent(), "text").isEmpty())
              .toList());
      if (display().isByPage()) {
        walk.layout.keepPlaces(Selections.pageBreaks(List.of(document)));
      }
      return walk.renderWhole(document, scope);
    }
    List<View> views = page().views(given.getOrDefault("op-variant", ""));
    return new Panels(walk, scope, given, asked.get(), display().view(), report)
        .render(views, title);
  }

  /** Any output's content, with the application's addresses and words. */
  public List<Node> withRoutes(List<Node> content, String language) {
    return application == null ? content : new Routes(application, file, language).apply(content);
  }

  /** The content for an output in which nothing pops up. */
  public static List<Node> forPaper(List<Node> content, Supplier<Set<Long>> mentions) {
    return RepeatedPopUps.drop(content, mentions);
  }

  /** The facts for a site, with what the ODD's components and its rule for the list say. */
  public List<Fact> facts(List<Fact> known, Flow flow, Walk walk, Scope scope, String images) {
    Settings iiif =
        application == null
            ? Settings.NONE
            : application.settings().inner("features").inner("iiif");
    UnaryOperator<String> ofFile =
        application == null ? name -> name : new Routes(application, file, "")::image;
    List<Fact> all =
        new ArrayList<>(
            new PageImages(walk, scope, page().viewer, iiif, ofFile, images)
                .over(known, flow.content()));
    listing(walk, scope).ifPresent(all::add);
    if (application != null) {
      // Which ways there are to read the text is for the page to say.
      all.removeIf(fact -> fact.kind() == Fact.Kind.VERSION);
      if (!page().viewer.isThere() && images.isEmpty()) {
        all.replaceAll(fact -> PageImages.withImagesAtHand(fact, file));
      }
      application.dataFolders().stream()
          .filter(folder -> file.startsWith(folder) && !folder.equals(file.getParent()))
          .forEach(folder -> all.add(collection(folder.relativize(file).getName(0).toString())));
    }
    return all;
  }

  private Fact collection(String name) {
    XdmNode root = Elements.root(document);
    return new Fact(
        Fact.Kind.FILTER,
        Positions.identify(root).id(),
        Positions.of(root),
        Map.of("name", List.of("site-collection"), "value", List.of(name)),
        List.of(),
        List::of);
  }
}
