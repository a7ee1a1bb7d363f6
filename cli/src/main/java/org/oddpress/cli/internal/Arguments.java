package org.oddpress.cli.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.publisher.Application;
import org.oddpress.preview.internal.workspace.Project;
import org.oddpress.schema.internal.generate.SchemaSettings;

/** The command line, laid over {@code oddpress.properties}. */
final class Arguments {
  private static final String SETTINGS = Project.SETTINGS;

  private final Map<Flag, List<String>> values = new EnumMap<>(Flag.class);
  private final List<String> inputs = new ArrayList<>();

  private final Set<Flag> notTaken = EnumSet.noneOf(Flag.class);

  private final List<String> inputsOfSettings = new ArrayList<>();
  private @Nullable ApplicationFolder application;
  private boolean needsInput;

  private final Subcommand command;
  private final List<String> words;

  private Arguments(Subcommand command, List<String> words) {
    this.command = command;
    this.words = words;
  }

  static Arguments parse(Subcommand command, List<String> words, Path settingsFolder)
      throws IOException {
    Options options = new Options();
    for (Flag flag : Flag.values()) {
      options.addOption(
          flag.letter.isEmpty() ? null : flag.letter,
          flag.longName(),
          !flag.argument.isEmpty(),
          flag.meaning);
    }
    CommandLine line;
    try {
      line =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get()
              .parse(options, words.toArray(String[]::new));
    } catch (UnrecognizedOptionException e) {
      throw new UsageException("there is no option " + e.getOption());
    } catch (MissingArgumentException e) {
      throw new UsageException("--" + e.getOption().getLongOpt() + " needs a value");
    } catch (ParseException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    Arguments arguments = new Arguments(command, words);
    Path settings = settingsFolder.resolve(SETTINGS);
    // The language server learns of its folder, and so of its settings, only from the editor.
    boolean isKnown = command != Subcommand.LSP || settingsFolder.isAbsolute();
    if (isKnown && Files.isRegularFile(settings) && !line.hasOption(Flag.HELP.longName())) {
      SettingsFile file = new SettingsFile(settings, command == Subcommand.LSP);
      file.read(arguments::add, arguments.inputsOfSettings::add);
      if (command != Subcommand.RENDER) {
        // These two say what render is to write; another command would write over it.
        arguments.values.keySet().removeAll(Set.of(Flag.OUT, Flag.TO));
      }
    }
    for (Option option : line.getOptions()) {
      Flag flag = Flag.named(option.getLongOpt()).orElseThrow();
      arguments.add(flag, option.getValue(""));
      if (!command.flags.contains(flag)) {
        arguments.notTaken.add(flag);
      }
    }
    arguments.inputs.addAll(line.getArgList());
    if (!line.hasOption(Flag.HELP.longName())
        && command != Subcommand.INIT
        && command != Subcommand.SCHEMA) {
      arguments.needsInput =
          command != Subcommand.EXPLAIN
              && (command != Subcommand.CHECK || !line.hasOption(Flag.ODD.longName()));
      if (arguments.inputs.isEmpty() && arguments.needsInput) {
        arguments.inputs.addAll(arguments.inputsOfSettings);
        arguments.addResultOfProject(settingsFolder);
      }
      arguments.application = ApplicationFolder.find(arguments, settingsFolder).orElse(null);
    }
    return arguments;
  }

  /**
   * The site and the book of a whole project have their places in it, unless they are given others.
   */
  private void addResultOfProject(Path folder) {
    if (inputsOfSettings.isEmpty() || has(Flag.OUT) || has(Flag.TO)) {
      return;
    }
    if (command == Subcommand.SITE) {
      add(Flag.OUT, folder.resolve("site").toString());
    } else if (command == Subcommand.RENDER && has(Flag.BOOK)) {
      add(Flag.OUT, folder.resolve("book.pdf").toString());
    }
  }

  /** The same command line, laid over the settings in a folder as they are now. */
  Arguments readAgainIn(Path folder) throws IOException {
    Arguments again = parse(command, words, folder);
    if (command == Subcommand.LSP) {
      again.add(Flag.ALLOW, folder.toString());
      if (again.inputs.isEmpty() && again.application == null) {
        again.inputs.add(folder.toString());
      }
    }
    return again;
  }

  /** These options, for writing the site of what is being previewed. */
  Arguments forSite(Path input, Path root) {
    Arguments site = new Arguments(Subcommand.SITE, words);
    site.values.putAll(values);
    site.values.put(Flag.OUT, List.of(root.toString()));
    site.values.put(Flag.QUIET, List.of(""));
    boolean isWhole =
        command != Subcommand.LSP
            || edition().stream().anyMatch(own -> own.toAbsolutePath().startsWith(input));
    site.inputs.addAll(isWhole ? inputs : List.of(input.toString()));
    site.application = application;
    site.needsInput = true;
    return site;
  }

  private void add(Flag flag, String value) {
    values.computeIfAbsent(flag, unused -> new ArrayList<>()).add(value);
  }

  /** The options on the command line that belong to other commands. */
  Set<Flag> notTaken() {
    return notTaken;
  }

  /** Those of the command line, else those of the settings. */
  List<String> namedInputs() {
    return inputs;
  }

  /** As named, or the documents of an application. */
  List<String> inputs() {
    return application == null || !needsInput ? inputs : application.inputs(inputs);
  }

  /**
   * The files and folders of the whole edition: the inputs, those of the settings, an
   * application's.
   */
  List<Path> edition() {
    Stream<Path> named =
        Stream.concat(inputs.stream(), inputsOfSettings.stream())
            .filter(name -> !name.equals("-"))
            .map(Path::of);
    return Stream.concat(
            named, application().stream().flatMap(found -> found.dataFolders().stream()))
        .toList();
  }

  /** The TEI Publisher application that the inputs belong to. */
  Optional<ApplicationFolder> applicationFolder() {
    return Optional.ofNullable(application);
  }

  Optional<Application> application() {
    return applicationFolder().map(ApplicationFolder::application);
  }

  /** Those of {@code --var}, by their names without a dollar sign. */
  Map<String, String> variables() {
    Map<String, String> variables = new HashMap<>();
    pairs(Flag.VAR).forEach((name, value) -> variables.put(name.replaceFirst("^\\$", ""), value));
    return variables;
  }

  boolean has(Flag flag) {
    return values.containsKey(flag);
  }

  List<String> all(Flag flag) {
    return values.getOrDefault(flag, List.of());
  }

  /** The value given last. */
  Optional<String> one(Flag flag) {
    return all(flag).stream().reduce((unused, later) -> later);
  }

  /** The values of an option that names folders, each of which must exist. */
  List<Path> folders(Flag flag) {
    return all(flag).stream().map(name -> folder(flag, name)).toList();
  }

  private static Path folder(Flag flag, String name) {
    if (!Files.isDirectory(Path.of(name))) {
      throw new UsageException(flag + ": there is no folder '" + name + "'");
    }
    return Path.of(name);
  }

  /** The values of an option of the form {@code NAME=VALUE}. */
  Map<String, String> pairs(Flag flag) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : all(flag)) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw new UsageException(flag + " takes " + flag.argument + ", not '" + pair + "'");
      }
      pairs.put(pair.substring(0, equals).strip(), pair.substring(equals + 1));
    }
    return pairs;
  }

  Map<String, Path> mappings() {
    Map<String, Path> mappings = new LinkedHashMap<>();
    pairs(Flag.MAP).forEach((uri, name) -> mappings.put(uri, folder(Flag.MAP, name)));
    return mappings;
  }

  List<Path> catalogs() {
    for (String name : all(Flag.CATALOG)) {
      if (!Files.isRegularFile(Path.of(name))) {
        throw new UsageException("--catalog: there is no file '" + name + "'");
      }
    }
    return all(Flag.CATALOG).stream().map(Path::of).toList();
  }

  /**
   * The folders that inputs may read from: those that are allowed, those that are inputs
   * themselves, and that of the facsimiles.
   */
  List<Path> readable() {
    List<Path> folders = new ArrayList<>(folders(Flag.ALLOW));
    imageFolder().ifPresent(folders::add);

    inputs.stream().map(Path::of).filter(Files::isDirectory).forEach(folders::add);
    return folders;
  }

  /**
   * The pattern for the addresses of facsimiles, as an absolute URI. One with no place for a name
   * ends in it.
   */
  Optional<String> images() {
    return one(Flag.IMAGES)
        .map(
            given -> {
              String pattern =
                  given.matches(".*\\{(name|stem)}.*")
                      ? given
                      : given.replaceFirst("/?$", "/{name}");
              String rest = pattern.substring(pattern.lastIndexOf('/', pattern.indexOf('{')) + 1);
              return imageFolder().map(folder -> folder.toUri() + rest).orElse(pattern);
            });
  }

  private Optional<Path> imageFolder() {
    return one(Flag.IMAGES)
        .filter(pattern -> !Uris.isOnWeb(pattern))
        .map(
            pattern ->
                pattern.contains("{")
                    ? pattern.substring(0, pattern.lastIndexOf('/', pattern.indexOf('{')) + 1)
                    : pattern)
        .map(name -> folder(Flag.IMAGES, name).toAbsolutePath().normalize());
  }

  Path cache() {
    return one(Flag.CACHE).map(Path::of).orElseGet(SchemaSettings::defaultCache);
  }

  /**
   * The files that options name as inputs, that of the settings, and that behind standard input.
   */
  Stream<Path> files() {
    return Stream.of(
            Stream.of(Flag.ODD, Flag.CSS, Flag.P5, Flag.CATALOG, Flag.REFERENCE_DOC)
                .flatMap(flag -> all(flag).stream()),
            Stream.of(SETTINGS),
            Stream.of("/dev/stdin").filter(unused -> inputs.contains("-")))
        .flatMap(names -> names)
        .map(Path::of);
  }

  /** The options that a rendered page depends on, and the folder that their paths start from. */
  String renderingKey() {
    return Path.of("").toAbsolutePath()
        + Stream.of(Flag.READING, Flag.RENDERING, Flag.PRINTING)
            .flatMap(List::stream)
            .map(flag -> flag + "=" + all(flag))
            .collect(joining());
  }
}
