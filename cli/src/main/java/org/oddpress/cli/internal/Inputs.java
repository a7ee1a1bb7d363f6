package org.oddpress.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Decoding;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.LimitedParser;
import org.oddpress.engine.internal.files.Listings;
import org.oddpress.engine.internal.limits.Limits;
import org.oddpress.engine.internal.messages.Report;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The documents that a command line names: files, folders and standard input. */
final class Inputs {
  private static final Pattern DOCUMENT = Pattern.compile("(?is)[^.].*\\.(xml|tei)");

  private final Arguments arguments;
  private final InputStream standardInput;
  private final Consumer<Diagnostic> warnings;
  private boolean takesAllFiles;

  Inputs(Arguments arguments, InputStream standardInput, Consumer<Diagnostic> warnings) {
    this.arguments = arguments;
    this.standardInput = standardInput;
    this.warnings = warnings;
  }

  /** From now on, a folder also gives the files that its application leaves out. */
  Inputs withAllFiles() {
    takesAllFiles = true;
    return this;
  }

  List<Input> all() throws IOException {
    if (arguments.inputs().isEmpty()) {
      throw new UsageException("name a document or a folder, or - for standard input");
    }
    List<Input> inputs = new ArrayList<>();
    for (String name : arguments.inputs()) {
      if (Files.isDirectory(Path.of(name))) {
        documents(Path.of(name)).forEach(file -> inputs.add(Input.of(file)));
      } else {
        inputs.add(one(name));
      }
    }
    return inputs;
  }

  /**
   * The documents in and below a folder. A link is left out if it leads out of the folders that may
   * be read.
   */
  List<Path> documents(Path folder) throws IOException {
    FileGate readable =
        FileGate.of(Map.of())
            .with(arguments.folders(Flag.ALLOW))
            .around(List.of(folder.resolve("x")));
    List<Path> found = new ArrayList<>();
    for (Path file : Listings.under(folder, DOCUMENT)) {
      try {
        if (!Files.exists(file)) {
          throw new FileNotFoundException("does not exist");
        }
        Path allowed = readable.allowed(file);
        if (!isXmlCatalog(allowed)) {
          found.add(allowed);
        }
      } catch (IOException e) {
        warnings.accept(
            Diagnostic.warning(
                Position.of(file.toString()),
                "left out: it is a link to a file that " + e.getMessage()));
      }
    }
    if (!takesAllFiles) {
      arguments
          .application()
          .ifPresent(
              application -> {
                List<Path> documents =
                    found.stream()
                        .filter(file -> !application.leavesOut(file.toAbsolutePath().normalize()))
                        .toList();
                // A folder of registers that is asked for by name is given.
                if (!documents.isEmpty()) {
                  found.clear();
                  found.addAll(documents);
                }
              });
    }
    if (found.isEmpty()) {
      throw new InputException(
          Position.of(folder.toString()), "this folder holds no .xml or .tei files");
    }
    return found;
  }

  /** Whether a file has both the name and the root element of a catalog that maps addresses. */
  private static boolean isXmlCatalog(Path file) {
    if (!String.valueOf(file.getFileName()).equalsIgnoreCase("catalog.xml")) {
      return false;
    }
    RootName root = new RootName();
    try {
      String text = Decoding.text(FileGate.readTrusted(file), file.toString(), new Report());
      LimitedParser.parseAlone(text, file.toUri(), root);
    } catch (IOException | SAXException | InputException e) {
      // The fault is reported when the file is read as what it is.
    }
    return root.name.equals("catalog");
  }

  /** Keeps the local name of the first element. */
  private static final class RootName extends DefaultHandler {
    String name = "";

    @Override
    public void startElement(String uri, String local, String qualified, Attributes attributes) {
      name = name.isEmpty() ? local : name;
    }
  }

  Input one(String name) throws IOException {
    try {
      if (name.equals("-")) {
        return Input.of(Limits.read(standardInput), Path.of("stdin"));
      }
      Path file = Path.of(name);
      if (!Files.exists(file) || Files.isRegularFile(file) || Files.isDirectory(file)) {
        return Input.of(file);
      }
      // A pipe can be read only once, and a document is read twice: first for the ODD that it
      // names.
      return Input.of(FileGate.readTrusted(file), Path.of("stdin"));
    } catch (Limits.TooLarge e) {
      throw new InputException(Position.of(name), "the input " + e.getMessage());
    }
  }

  /**
   * Each document with the name of its result: its path under the folder that was named, without
   * its ending.
   */
  Map<Path, String> named(List<String> names) throws IOException {
    Map<Path, String> named = new LinkedHashMap<>();
    for (String name : names) {
      Path given = Path.of(name);
      boolean folder = Files.isDirectory(given);
      for (Path file : folder ? documents(given) : List.of(given)) {
        named.putIfAbsent(
            file.toAbsolutePath().normalize(),
            stem(folder ? given.relativize(file) : requireNonNull(file.getFileName())));
      }
    }
    return named;
  }

  static String stem(Path file) {
    return file.toString().replace(File.separatorChar, '/').replaceFirst("\\.[^./]*$", "");
  }
}
