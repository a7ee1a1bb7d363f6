package org.oddpress.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Input;

/**
 * One document to render.
 *
 * @param result the file to write; null for standard output
 */
record Job(Input input, @Nullable Path result) {
  /** The jobs that a command line asks for. Under a folder, results keep the inputs' layout. */
  static List<Job> plan(Arguments arguments, Format format, Inputs inputs) throws IOException {
    List<String> names = arguments.inputs();
    if (names.isEmpty()) {
      throw new UsageException("name the document to render, or - for standard input");
    }
    String out = arguments.one(Flag.OUT).filter(name -> !name.equals("-")).orElse(null);
    boolean several = names.size() > 1 || Files.isDirectory(Path.of(names.get(0)));
    if (out == null) {
      if (several) {
        throw new UsageException(
            "several documents need a folder for their results: add -o FOLDER");
      }
      return List.of(new Job(inputs.one(names.get(0)), null));
    }
    Path target = Path.of(out);
    if (!several && !Files.isDirectory(target) && !out.endsWith("/")) {
      return List.of(new Job(inputs.one(names.get(0)), target));
    }
    if (Files.isRegularFile(target)
        || (!Files.exists(target) && out.endsWith("." + format.ending))) {
      throw new UsageException(
          "several documents need a folder for their results, and '" + out + "' names a file");
    }
    Map<Path, Job> jobs = new LinkedHashMap<>();
    for (String name : names) {
      boolean inFolder = Files.isDirectory(Path.of(name));
      for (Map.Entry<Path, String> document : inputs.named(List.of(name)).entrySet()) {
        Input input = inFolder ? Input.of(document.getKey()) : inputs.one(name);
        String stem =
            inFolder
                ? document.getValue()
                : Inputs.stem(requireNonNull(input.path().getFileName()));
        Path result = target.resolve(stem + "." + format.ending);
        Job other = jobs.put(result, new Job(input, result));
        if (other != null && !other.input().path().equals(input.path())) {
          throw new UsageException(
              "'%s' and '%s' would both become '%s'; render them into different folders"
                  .formatted(other.input().path(), input.path(), result));
        }
      }
    }
    return List.copyOf(jobs.values());
  }
}
