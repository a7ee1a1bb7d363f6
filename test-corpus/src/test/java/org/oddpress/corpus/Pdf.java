package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;

/** A PDF read back: its words and images with their places. y goes down. */
final class Pdf extends PDFTextStripper {
  record Word(String text, int page, float left, float right, float y, float size) {}

  record Picture(int page, float left, float width, float height) {}

  final PDDocument file;
  final List<Word> words = new ArrayList<>();
  final List<Picture> pictures = new ArrayList<>();
  final String text;
  final String messages;

  Pdf(Command run) throws IOException {
    this(run, Integer.MAX_VALUE);
  }

  Pdf(Command run, int lastPage) throws IOException {
    setEndPage(lastPage);
    assertThat(run.status()).as(run.err()).isZero();
    file = Loader.loadPDF(run.out());
    messages = run.err();
    setSuppressDuplicateOverlappingText(false);
    setLineSeparator("\n");
    setPageEnd("\n-- end of page --\n");
    text = getText(file).replaceAll("(?m)^ +| +$", "").replaceAll("\n+", "\n");
  }

  static Pdf of(String body, Object... options) throws IOException {
    return new Pdf(
        Command.render(
            body, Stream.concat(Stream.of("-t", "print"), Stream.of(options)).toArray()));
  }

  @Override
  protected void writeString(String string, List<TextPosition> positions) throws IOException {
    super.writeString(string, positions);
    List<TextPosition> word = new ArrayList<>();
    for (TextPosition position : positions) {
      boolean space = position.getUnicode().equals(" ") || position.getUnicode().equals("\u2003");
      if (space
          || (!word.isEmpty()
              && (Math.abs(word.get(0).getFontSizeInPt() - position.getFontSizeInPt()) > 2
                  || isSuperior(word.get(0)) != isSuperior(position)))) {
        keep(word);
      }
      if (!space) {
        word.add(position);
      }
    }
    keep(word);
  }

  /** Whether it is a figure or a letter whose glyph stands well above the baseline. */
  private static boolean isSuperior(TextPosition position) throws IOException {
    if (!position.getUnicode().matches("[0-9a-z]")) {
      return false;
    }
    PDType0Font font = (PDType0Font) position.getFont();
    return font.getNormalizedPath(position.getCharacterCodes()[0]).getBounds2D().getMinY() > 150;
  }

  private void keep(List<TextPosition> word) {
    if (!word.isEmpty()) {
      TextPosition first = word.get(0);
      words.add(
          new Word(
              word.stream().map(TextPosition::getUnicode).collect(joining()),
              getCurrentPageNo(),
              first.getX(),
              word.get(word.size() - 1).getEndX(),
              first.getY(),
              first.getFontSize()));
    }
    word.clear();
  }

  @Override
  protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
    if (operator.getName().equals("Do")) {
      Matrix matrix = getGraphicsState().getCurrentTransformationMatrix();
      var object = getResources().getXObject((COSName) operands.get(0));
      var box =
          object instanceof org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject form
              ? form.getBBox()
              : null;
      pictures.add(
          new Picture(
              getCurrentPageNo(),
              matrix.getTranslateX(),
              matrix.getScaleX() * (box == null ? 1 : box.getWidth()),
              matrix.getScaleY() * (box == null ? 1 : box.getHeight())));
    }
    super.processOperator(operator, operands);
  }

  List<Word> all(String word) {
    return words.stream().filter(found -> found.text().equals(word)).toList();
  }

  /** The one place of a word. */
  Word word(String word) {
    assertThat(all(word)).as(word).hasSize(1);
    return all(word).get(0);
  }

  /** The words on the same baseline as one, in the order in which they are drawn. */
  List<Word> lineOf(Word word) {
    return words.stream()
        .filter(other -> other.page() == word.page() && Math.abs(other.y() - word.y()) < 0.5)
        .toList();
  }

  int pages() {
    return file.getNumberOfPages();
  }

  /** Asserts that no word is printed over another, or off its page. */
  void assertNothingOverprinted() {
    for (List<Word> page : words.stream().collect(Collectors.groupingBy(Word::page)).values()) {
      var paper = file.getPage(page.get(0).page() - 1).getMediaBox();
      for (Word a : page) {
        assertThat(
                a.left() > 0
                    && a.right() < paper.getWidth()
                    && a.y() > 0
                    && a.y() < paper.getHeight())
            .as("%s is on the paper", a)
            .isTrue();
        assertThat(
                page.stream()
                    .filter(
                        b ->
                            a != b
                                && a.left() < b.right() - 0.3
                                && b.left() < a.right() - 0.3
                                && a.y() <= b.y()
                                && b.y() - b.size() * 0.7 < a.y())
                    .findAny())
            .as("printed over %s", a)
            .isEmpty();
      }
    }
  }
}
