package org.oddpress.outputs.internal.site;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.WholeFile;

/**
 * All that the rest of the site needs of one document, kept between runs so that an unchanged one
 * need not be rendered. Addresses are from the root of the site.
 *
 * @param inputs the fingerprint of each file that it was made from
 * @param files the fingerprint of each file that it was made into
 * @param ids for each id, the page that has it
 * @param links for each link to another document, as its path and fragment, the address that it was
 *     given
 * @param texts the names of its texts for the search
 * @param language that of its generated words
 */
record DocumentRecord(
    String title,
    String authors,
    String date,
    String language,
    String address,
    Map<String, String> inputs,
    Map<String, String> files,
    Map<String, String> ids,
    Map<String, String> links,
    List<Mention> mentions,
    List<String> texts,
    List<Diagnostic> warnings)
    implements Serializable {
  /** A {@link Fact} of a register's kind, and where on the site it stands. */
  record Mention(
      Fact.Kind kind, String register, String key, String name, String link, String address)
      implements Serializable {}

  boolean isCurrent(Function<String, String> fingerprintOfInput, SiteFolder folder) {
    return inputs.entrySet().stream()
            .allMatch(input -> fingerprintOfInput.apply(input.getKey()).equals(input.getValue()))
        && files.entrySet().stream().allMatch(file -> folder.has(file.getKey(), file.getValue()));
  }

  /** By the documents' paths; none if they were kept under other circumstances. */
  static Map<String, DocumentRecord> load(Path file, String circumstances) {
    Map<String, DocumentRecord> all = new HashMap<>();
    try (ObjectInputStream in =
        new ObjectInputStream(new BufferedInputStream(FileGate.openTrusted(file)))) {
      in.setObjectInputFilter(
          ObjectInputFilter.Config.createFilter("java.lang.*;java.util.*;org.oddpress.**;!*"));
      for (int i = in.readUTF().equals(circumstances) ? in.readInt() : 0; i > 0; i--) {
        all.put(in.readUTF(), (DocumentRecord) in.readObject());
      }
      return all;
    } catch (IOException | ClassNotFoundException | ClassCastException e) {
      return Map.of();
    }
  }

  static void store(Map<String, DocumentRecord> all, Path file, String circumstances) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeUTF(circumstances);
      out.writeInt(all.size());
      for (Map.Entry<String, DocumentRecord> entry : all.entrySet()) {
        out.writeUTF(entry.getKey());
        out.writeObject(entry.getValue());
      }
      out.flush();
      WholeFile.write(file, bytes.toByteArray());
    } catch (IOException e) {
      // Without it, the next run only takes longer.
    }
  }
}
