package org.oddpress.outputs.internal.latex;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.book.Indexes;
import org.oddpress.outputs.internal.copy.Part;

/** The indexes, which makeindex sorts and fills with pages. */
final class IndexWriter {
  /** Makeindex knows no more levels. */
  private static final int DEEPEST = 3;

  /** It drops an entry that is much longer. */
  private static final int LONGEST = 150;

  private final LatexFile file;
  private final List<String> declarations = new ArrayList<>();

  IndexWriter(LatexFile file) {
    this.file = file;
  }

  String entry(Indexes.Entered entry) {
    List<Indexes.Term> terms = entry.terms();
    String levels =
        terms.subList(Math.max(0, terms.size() - DEEPEST), terms.size()).stream()
            .map(this::level)
            .collect(joining("!"));
    return file.macros.use("\\opIndex") + "{" + entry.register() + "}{" + levels + "}";
  }

  private String level(Indexes.Term term) {
    String sort =
        Normalizer.normalize(Spaces.shortened(term.sort(), LONGEST), Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT);
    String key =
        sort.replace("ß", "ss")
            .replace("ł", "l")
            .replace("ø", "o")
            .replaceAll("[^\\p{L}\\p{N} ]", "")
            .strip();
    String shown = file.apart(Spaces.shortened(term.words(), LONGEST));
    return (key.isEmpty() ? "0" : key) + "@" + shown.replaceAll("[\"@!|]", "\"$0");
  }

  /** Writes the index of a register, under a heading. */
  void write(Part.Index index, String heading) {
    file.macros.needPackage("imakeidx");
    declarations.add(
        "\\makeindex[name=" + index.register() + ",title={" + file.apart(heading) + "},intoc]");
    file.out.endParagraph().line("\\printindex[" + index.register() + "]");
  }

  List<String> declarations() {
    return declarations;
  }
}
