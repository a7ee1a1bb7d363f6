package org.oddpress.cli.internal;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.oddpress.engine.Input;
import org.oddpress.engine.internal.xml.Uris;
import org.oddpress.schema.internal.Recipe;
import org.oddpress.schema.internal.Validator;
import org.oddpress.schema.internal.merge.Releases;

/** Makes schemas as the options say. */
final class Schemas {
  private Schemas() {}

  /** The observer is told of each file that the schema is made from. */
  static Validator of(Optional<Input> odd, Arguments arguments, Consumer<Path> observer) {
    return new Validator(
        new Recipe(
            odd.orElse(null),
            arguments
                .one(Flag.P5)
                .map(name -> Path.of(name).toAbsolutePath().normalize())
                .orElse(null),
            vault(arguments).orElse(null),
            arguments.cache(),
            arguments.folders(Flag.ODD_PATH),
            arguments.folders(Flag.ALLOW),
            arguments.catalogs(),
            arguments.mappings()),
        observer);
  }

  static Optional<URI> vault(Arguments arguments) {
    URI vault = arguments.one(Flag.VAULT).map(Uris::parse).orElse(Releases.VAULT);
    if (!String.valueOf(vault.getScheme()).matches("https?") || vault.getHost() == null) {
      throw new UsageException("--vault takes a web address, such as " + Releases.VAULT);
    }
    return Optional.of(vault).filter(unused -> arguments.has(Flag.FETCH));
  }
}
