package org.oddpress.outputs.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.engine.internal.text.Spaces;

/**
 * A document's passages in small files, from which the search takes its snippets. Each holds one
 * string: the page's address, its heading, and then a line for each passage. The fields of a line
 * are parted by tabs: the id, the text, and for any other words their start, their end and
 * themselves.
 */
final class SearchTexts {
  /** In characters. */
  private static final int LENGTH = 12_000;

  final List<DocumentRecord.SearchText> written = new ArrayList<>();

  private final String prefix;
  private final Assets assets;

  SearchTexts(String stem, Assets assets) {
    this.prefix = Fingerprints.of(stem).substring(0, 10) + "-";
    this.assets = assets;
  }

  static String file(String name) {
    return SiteFolder.OWN + dataName(name) + ".js";
  }

  private static String dataName(String name) {
    return "search/text/" + name;
  }

  void add(String address, String heading, List<Passage> passages) {
    StringBuilder text = new StringBuilder();
    int first = 0;
    for (int i = 0; i < passages.size(); i++) {
      Passage passage = passages.get(i);
      text.append('\n').append(passage.id()).append('\t').append(passage.text());
      for (Passage.Other other : passage.others()) {
        text.append('\t').append(other.range().start()).append(' ').append(other.range().end());
        text.append(' ').append(Spaces.normalize(other.words()));
      }
      if (text.length() > LENGTH || i == passages.size() - 1) {
        String name = prefix + written.size();
        byte[] script = SiteFolder.script(dataName(name), address + "\n" + heading + text);
        assets.put(file(name), script);
        written.add(
            new DocumentRecord.SearchText(
                name, i + 1 - first, text.length(), Fingerprints.checksum(script)));
        first = i + 1;
        text.setLength(0);
      }
    }
  }

  /** All the words of each passage in a file that {@link #add} has written. */
  static List<String> passagesIn(byte[] script) {
    String string = Json.unquoted(new String(script, UTF_8).split("\n", -1)[1]);
    List<String> passages = new ArrayList<>();
    List<String> lines = List.of(string.split("\n"));
    for (String line : lines.subList(2, lines.size())) {
      String[] fields = line.split("\t");
      StringBuilder words = new StringBuilder(fields[1]);
      for (int i = 2; i < fields.length; i++) {
        words.append(' ').append(fields[i].split(" ", 3)[2]);
      }
      passages.add(words.toString());
    }
    return passages;
  }
}
