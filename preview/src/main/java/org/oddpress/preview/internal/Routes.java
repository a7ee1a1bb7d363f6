package org.oddpress.preview.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.net.URLConnection;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.preview.internal.workspace.Workspace;

/** Answers the requests of a preview. */
final class Routes {
  private static final Pattern ROUTE = Pattern.compile("(?s)/([a-z-]*)(?:/(.*))?");
  private static final Pattern DOCUMENT = Pattern.compile("(?is).*\\.(xml|tei|odd)");
  private static final int PAGES_KEPT = 8;

  private final Workspace workspace;
  private final Path input;
  private final Path root;
  private final LiveSite site;
  private final Executor background;
  private final Map<View, LivePage> pages = new LinkedHashMap<>(PAGES_KEPT, 1, true);
  private final Set<EventStream> listeners = ConcurrentHashMap.newKeySet();

  Routes(Path input, Workspace workspace, Executor background) {
    this.input = input.toAbsolutePath().normalize();
    this.root = Files.isDirectory(input) ? this.input : requireNonNull(this.input.getParent());
    this.workspace = workspace;
    this.site = new LiveSite(workspace, this.input);
    this.background = background;
  }

  void answer(Exchange exchange) throws IOException, InterruptedException {
    exchange.refuseOtherSites();
    Matcher route = ROUTE.matcher(exchange.path());
    String kind = route.matches() ? route.group(1) : "?";
    String name = route.matches() ? requireNonNullElse(route.group(2), "") : "";
    if (!exchange.method().matches(kind.equals("open") ? "POST" : "GET|HEAD")) {
      throw new Refusal(405, "This address does not take " + exchange.method() + ".");
    }
    switch (kind) {
      case "" -> start(exchange);
      case "view" -> view(exchange, file(name));
      case "render" -> render(exchange, name);
      case "state" -> exchange.send(state(asked(exchange, name)));
      case "content" -> content(exchange, name);
      case "inspect" -> inspect(exchange, name);
      case "events" -> events(exchange, name);
      case "site" -> new SiteRoutes(site).answer(exchange, name);
      case "site-page" -> new SiteRoutes(site).leadTo(exchange, file(name));
      case "site-events" -> listen(exchange, events -> () -> events.follow(site));
      case "goto" -> jump(exchange);
      case "open" -> open(exchange);
      case "built-in" ->
          exchange.send(200, Exchange.HTML, PreviewHtml.listing(name, builtIn(name)));
      case "preview" -> resource(exchange, name);
      default -> throw new Refusal(404, "There is nothing at this address.");
    }
  }

  /** The previewed document, or the list of a folder's documents. */
  private void start(Exchange exchange) throws IOException, InterruptedException {
    if (!input.equals(root)) {
      view(exchange, input);
      return;
    }
    List<String> names = names();
    String list = PreviewHtml.list(String.valueOf(root.getFileName()), names);
    Json settings = Json.of("name", "", "documents", names);
    exchange.send(200, Exchange.HTML, PreviewHtml.around(list, settings));
  }

  private void inspect(Exchange exchange, String name) throws IOException {
    RenderedView rendered = rendered(page(exchange, name).shown());
    Position position =
        new Position(exchange.required("file"), exchange.number("line"), exchange.number("column"));
    int id = exchange.query().containsKey("id") ? exchange.number("id") : 0;
    exchange.send(rendered.inspect(position, id));
  }

  private static void resource(Exchange exchange, String name) throws IOException {
    String text =
        PreviewHtml.resource(name.matches("[a-z]+\\.(js|css)|pdfjs/[a-z.]+\\.mjs") ? name : "none");
    exchange.send(200, name.endsWith(".css") ? "text/css" : "text/javascript", text);
  }

  private List<String> names() {
    try {
      return input.equals(root)
          ? workspace.project().documents(root).stream().map(this::name).toList()
          : List.of();
    } catch (IOException | InputException e) {
      // The folder has been emptied, or is being moved.
      return List.of();
    }
  }

  private String name(Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /** A file in the previewed folder, with links resolved, that is not hidden. */
  private Path file(String name) {
    try {
      Path file = root.resolve(name).normalize();
      if (file.equals(input) ? !file.equals(root) : isServed(file)) {
        return file;
      }
    } catch (IOException | InvalidPathException e) {
      // It gets the same answer as a file that is not there.
    }
    throw new Refusal(404, "There is no file '" + name + "' in the folder of the preview.");
  }

  private boolean isServed(Path file) throws IOException {
    if (!file.startsWith(root) || ("/" + name(file)).contains("/.")) {
      return false;
    }
    // While an editor saves by renaming, a page's file is missing for a moment.
    return Files.exists(file)
        ? Files.isRegularFile(file) && file.toRealPath().startsWith(root.toRealPath())
        : isOpen(file) || workspace.openFiles().contains(file);
  }

  private synchronized boolean isOpen(Path file) {
    return pages.keySet().stream().anyMatch(view -> view.file().equals(file));
  }

  private synchronized List<LivePage> openPages() {
    return List.copyOf(pages.values());
  }

  private LivePage page(Exchange exchange, String name) {
    Path file = file(name);
    if (!isDocument(file)) {
      throw new Refusal(404, "'" + name + "' is not a document.");
    }
    return page(View.of(file, exchange.query()));
  }

  private synchronized LivePage page(View view) {
    LivePage page =
        pages.computeIfAbsent(view, unused -> new LivePage(view, workspace, background));
    if (pages.size() > PAGES_KEPT) {
      pages.remove(pages.keySet().iterator().next());
    }
    return page;
  }

  private boolean isDocument(Path file) {
    return file.equals(input) || DOCUMENT.matcher(file.toString()).matches();
  }

  private static RenderedView rendered(LivePage.State state) {
    RenderedView rendered = state.rendered();
    if (rendered == null) {
      throw new Refusal(422, String.valueOf(state.fault()));
    }
    return rendered;
  }

  /** A document with the preview around it, or a file that a document links to. */
  private void view(Exchange exchange, Path file) throws IOException, InterruptedException {
    if (!isDocument(file)) {
      // It may have come with a stranger's document, so it gets none of this origin's rights.
      exchange.setHeader("Content-Security-Policy", "sandbox");
      String type = URLConnection.guessContentTypeFromName(file.toString());
      exchange.sendFile(requireNonNullElse(type, "application/octet-stream"), file);
      return;
    }
    View view = View.of(file, exchange.query());
    LivePage.State state = page(view).current();
    RenderedView rendered = view.format().equals("web") ? state.rendered() : null;
    String page = rendered == null ? PreviewHtml.empty(name(file)) : rendered.html;
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("name", name(file));
    settings.put("view", view.format());
    settings.put("version", rendered == null || state.fault() != null ? 0 : state.version());
    if (exchange.query().containsKey("line")) {
      settings.put("place", place(file(exchange.required("file")), exchange.number("line")));
    }
    settings.put("documents", names());
    settings.put("given", workspace.project().parameters());
    String editor = workspace.project().editor();
    settings.put("editor", Editor.isLink(editor) ? editor : "");
    exchange.send(200, Exchange.HTML, PreviewHtml.around(page, Json.value(settings)));
  }

  private void render(Exchange exchange, String name) throws IOException, InterruptedException {
    LivePage.State state = page(exchange, name).current();
    byte[] result = rendered(state).unmarked();
    if (state.fault() != null) {
      exchange.setHeader(
          "X-Oddpress-Error", String.valueOf(state.fault()).replaceAll("[^ -~]", "?"));
    }
    exchange.send(
        200,
        switch (View.of(root, exchange.query()).format()) {
          case "print" -> "application/pdf";
          case "plain" -> Exchange.TEXT;
          default -> Exchange.HTML;
        },
        result);
  }

  /**
   * The text that the script lays over the page, with its version, since a save may come in
   * between.
   */
  private void content(Exchange exchange, String name) throws IOException, InterruptedException {
    LivePage.State state = page(exchange, name).current();
    exchange.setHeader("X-Oddpress-Version", String.valueOf(state.version()));
    exchange.send(
        200, Exchange.TEXT, state.rendered() == null ? new byte[0] : state.rendered().content);
  }

  /**
   * The version that the page names, if that is still the last one; it need not wait for the next.
   */
  private LivePage.State asked(Exchange exchange, String name) throws InterruptedException {
    LivePage page = page(exchange, name);
    LivePage.State last = page.shown();
    return String.valueOf(last.version()).equals(exchange.query().get("version"))
        ? last
        : page.current();
  }

  private static Json state(LivePage.State state) {
    Map<String, Object> json =
        new LinkedHashMap<>(Map.of("version", state.version(), "edited", state.edited()));
    RenderedView rendered = state.rendered();
    if (state.fault() != null) {
      json.putAll(Map.of("fault", PositionJson.of(state.fault()), "excerpt", state.excerpt()));
    }
    state.edit().ifPresent(passage -> json.put("edit", passage.json()));
    if (rendered != null) {
      json.put("marks", rendered.marks());
      json.put("parameters", rendered.odd.parameters());
      json.put("warnings", rendered.warnings.stream().map(PositionJson::of).toList());
    }
    return Json.value(json);
  }

  private void events(Exchange exchange, String name) throws IOException, InterruptedException {
    LivePage page = name.isEmpty() ? null : page(exchange, name);
    // The list of documents has no page to follow.
    listen(exchange, events -> () -> page != null && events.follow(page));
  }

  private void listen(Exchange exchange, Function<EventStream, EventStream.Follower> follower)
      throws IOException, InterruptedException {
    EventStream events = new EventStream(exchange.start(200, "text/event-stream", 0));
    listeners.add(events);
    try {
      events.stream(follower.apply(events), this::names);
    } finally {
      listeners.remove(events);
    }
  }

  /** The name may be a whole path, or one from the previewed folder or from the working folder. */
  private void jump(Exchange exchange) throws IOException {
    String name = exchange.required("file");
    int line = exchange.number("line");
    Path file =
        Stream.of(root.resolve(name), Path.of(name).toAbsolutePath())
            .map(Path::normalize)
            .filter(Files::exists)
            .findFirst()
            .orElse(root.resolve(name));
    exchange.send(200, Exchange.TEXT, jump(file, line) ? "" : "No page is open.\n");
  }

  /** Sends the open pages to a line, and says whether there are any. */
  boolean jump(Path file, int line) {
    boolean document =
        file.startsWith(root) && isDocument(file) && !file.toString().endsWith(".odd");
    if (document || openPages().stream().noneMatch(page -> page.knows(file))) {
      file(file.toString());
    }
    Path whole =
        openPages().stream()
            .flatMap(page -> page.documentThatShows(file).stream())
            .reduce((unused, later) -> later)
            .orElse(file);
    Map<String, Object> place = new LinkedHashMap<>(place(file, line));
    place.put("document", document ? name(whole) : "");
    site.pageOf(whole).ifPresent(address -> place.put("page", address));
    listeners.forEach(listener -> listener.jump(Json.value(place)));
    return !listeners.isEmpty();
  }

  private Map<String, Object> place(Path file, int line) {
    Map<String, Object> place =
        new LinkedHashMap<>(Map.of("file", FileNames.of(file), "line", line));
    workspace
        .tags(file)
        .ifPresent(
            source ->
                place.put("passage", Passage.at(source, source.lines().start(line - 1)).json()));
    return place;
  }

  /**
   * The path and the query of a document's page, which opens at a line of a file unless that is 0.
   */
  String address(Path document, Path file, int line) {
    String page = "view/" + PreviewHtml.inAddress(name(document));
    return line < 1
        ? page
        : page + "?file=" + URLEncoder.encode(file.toString(), UTF_8) + "&line=" + line;
  }

  private void open(Exchange exchange) throws IOException {
    Path file = Path.of(exchange.required("file")).toAbsolutePath().normalize();
    Editor editor = new Editor(workspace.project().editor());
    if (Editor.isLink(editor.template())
        || openPages().stream().noneMatch(page -> page.knows(file))) {
      throw new Refusal(404, "That file is no part of this preview, or --editor is no command.");
    }
    try {
      editor.open(file, exchange.number("line"), exchange.number("column"));
    } catch (IOException e) {
      throw new Refusal(500, "The editor did not start: " + e.getMessage() + "; correct --editor.");
    }
    exchange.send(200, Exchange.TEXT, "");
  }

  private static String builtIn(String name) {
    try {
      return FileGate.of(Map.of()).text(Uris.parse(FileGate.BUILT_IN + ":/" + name));
    } catch (IOException e) {
      throw new Refusal(404, "The built-in ODD has no such file.");
    }
  }
}
