package org.oddpress.outputs.internal.latex;

import java.util.List;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.outputs.internal.book.BookStructure;
import org.oddpress.outputs.internal.copy.Copy;
import org.oddpress.outputs.internal.copy.DirectionRuns;
import org.oddpress.outputs.internal.copy.PaperSettings;
import org.oddpress.outputs.internal.copy.Part;
import org.oddpress.outputs.internal.copy.Span;

/** One LaTeX file in the making, and what its writers share. */
public final class LatexFile {
  private static final List<String> SECTIONS =
      List.of("chapter", "section", "subsection", "subsubsection");

  final Copy copy;
  final Tex out = new Tex();
  final Macros macros = new Macros();
  final Polyglossia languages;
  final Fonts fonts;
  final Apparatus apparatus;
  final IndexWriter indexes = new IndexWriter(this);
  final NoteWriter notes;
  final SpanWriter spans;
  final PartWriter parts;

  boolean hasEndnotes;

  private final PaperSettings settings;
  private final Target target;

  public LatexFile(Copy copy, PaperSettings settings, Target target) {
    this.copy = copy;
    this.settings = settings;
    this.target = target;
    languages = new Polyglossia(copy.flow().language());
    fonts = new Fonts(macros, copy.flow().language());
    apparatus = new Apparatus(copy, macros);
    notes = new NoteWriter(this);
    spans = new SpanWriter(this);
    parts = new PartWriter(this);
  }

  public String source() {
    new TextWriter(this, settings.numbersLines()).write(copy.parts());
    if (hasEndnotes) {
      out.endParagraph()
          .line("\\renewcommand\\notesname{" + apart(copy.flow().word("notes")) + "}")
          .line("\\theendnotes");
    }
    out.endParagraph().line("\\end{document}");
    return new Preamble(this, settings).source() + "\n\\begin{document}\n\n" + out;
  }

  /** Whether its highest divisions are chapters, each of which begins a page. */
  boolean isBook() {
    return !copy.book().mainDivisions().isEmpty()
        && copy.book().opening() == BookStructure.Opening.RECTO
        && copy.book().hasHalfTitle();
  }

  /** The commands for headings, from the highest. */
  List<String> sections() {
    return isBook() ? SECTIONS : SECTIONS.subList(1, SECTIONS.size());
  }

  /** The source for words that are set elsewhere, in the document's language. */
  String apart(String words) {
    return apart(words, copy.flow().language());
  }

  /**
   * The source for a heading's words in the contents, which must name their language themselves.
   */
  String inContents(Part.Head head) {
    return apart(Span.text(head.content()).strip(), head.language());
  }

  private String apart(String words, String tag) {
    Place place = new Place(Place.Kind.HEADING, languages.main, 0, 0);
    DirectionRuns.Marked marked = DirectionRuns.mark(List.of(new Span.Words(words)), tag);
    return out.aside(() -> spans.inLanguage(marked.spans(), marked.language(), place));
  }

  /** Whether an image will lie beside the file. */
  boolean attach(String path, byte[] bytes) {
    boolean isAttached = target.attach(path, bytes);
    if (!isAttached) {
      target.warn(
          Position.NOWHERE,
          "images are left out, since they are written beside the result; name a file for it with"
              + " -o");
    }
    return isAttached;
  }
}
