package org.oddpress.cli.internal;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.oddpress.engine.Input;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.schema.internal.edition.EditionIds;
import org.oddpress.schema.internal.generate.SchemaSettings;
import org.oddpress.schema.internal.generate.Validator;
import org.oddpress.schema.internal.releases.Releases;
import org.oddpress.schema.internal.releases.Vault;

/** Makes schemas as the options say. They share what has been fetched. */
final class Schemas {
  private final Arguments arguments;
  private final Releases releases;
  private final EditionIds edition;

  Schemas(Arguments arguments) {
    this.arguments = arguments;
    this.edition = new EditionIds(arguments.edition());
    URI vault = arguments.one(Flag.VAULT).map(Uris::parse).orElse(Vault.OF_TEI);
    if (!Vault.isWebAddress(vault)) {
      throw new UsageException("--vault takes a web address, such as " + Vault.OF_TEI);
    }
    Path p5 =
        arguments.one(Flag.P5).map(name -> Path.of(name).toAbsolutePath().normalize()).orElse(null);
    releases = new Releases(p5, arguments.cache(), arguments.has(Flag.FETCH) ? vault : null);
  }

  /** The observer is told of each file that the schema is made from. */
  Validator of(Optional<Input> odd, Consumer<Path> observer) {
    return new Validator(
        new SchemaSettings(
            odd.orElse(null),
            releases,
            arguments.cache(),
            arguments.folders(Flag.ODD_PATH),
            arguments.folders(Flag.ALLOW),
            arguments.catalogs(),
            arguments.mappings()),
        edition,
        observer);
  }

  EditionIds edition() {
    return edition;
  }
}
