package org.oddpress.outputs.internal.print.pdf;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.oddpress.engine.Target;
import org.oddpress.outputs.internal.print.galley.Illustration;
import org.oddpress.outputs.internal.print.picture.Artwork;
import org.oddpress.outputs.internal.print.picture.Drawing;
import org.oddpress.outputs.internal.print.picture.Photograph;
import org.oddpress.outputs.internal.print.picture.Pixels;

/**
 * Writes each image and drawing once, however often it is shown, and notes those that are too
 * coarse.
 */
final class PdfPictures {
  /** With fewer pixels to the inch, an image looks blurred in print. */
  private static final int FEWEST_DOTS = 150;

  private static final float MM_PER_POINT = 25.4f / 72;

  private final PdfObjects pdf;
  private final Target target;
  private final IdentityHashMap<Artwork, Integer> written = new IdentityHashMap<>();
  private final Set<Artwork> reported = Collections.newSetFromMap(new IdentityHashMap<>());

  PdfPictures(PdfObjects pdf, Target target) {
    this.pdf = pdf;
    this.target = target;
  }

  /** Draws a picture with its lower left corner at a point. */
  void draw(Illustration illustration, Canvas canvas, float x, float y, float width) {
    Artwork artwork = illustration.artwork();
    int object = written.computeIfAbsent(artwork, this::write);
    float scale = width / artwork.width();
    canvas.op("q");
    if (artwork instanceof Photograph photograph) {
      AffineTransform place = new AffineTransform(width, 0, 0, artwork.height() * scale, x, y);
      place.concatenate(photograph.upright());
      canvas.transform(place);
      checkResolution(illustration, 72 / Artwork.POINTS_PER_PIXEL / scale, width);
    } else {
      canvas.op("cm", scale, 0, 0, scale, x, y);
    }
    canvas.show(object);
    canvas.restore();
  }

  private void checkResolution(Illustration illustration, float dots, float width) {
    if (Math.round(dots) < FEWEST_DOTS && reported.add(illustration.artwork())) {
      int widest = (int) Math.max(1, width * dots / FEWEST_DOTS * MM_PER_POINT);
      target.warn(
          illustration.source(),
          illustration.name()
              + " has only "
              + Math.round(dots)
              + " dpi at the size at which it is printed, and a press asks for "
              + FEWEST_DOTS
              + " or more; use an image with more pixels, or give it a width of at most "
              + widest
              + "mm");
    }
  }

  private int write(Artwork artwork) {
    try {
      return artwork instanceof Photograph photograph
          ? image(photograph.pixels())
          : figure((Drawing) artwork);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int image(Pixels pixels) throws IOException {
    String colours = pixels.colours() == 1 ? "/DeviceGray" : "/DeviceRGB";
    if (pixels.profile().length > 0) {
      colours =
          "[/ICCBased "
              + Syntax.ref(pdf.addDeflated("/N " + pixels.colours(), pixels.profile()))
              + "]";
    }
    Pixels opacity = pixels.opacity();
    String mask = opacity == null ? "" : "/SMask " + Syntax.ref(image(opacity));
    String filter =
        pixels.isJpeg()
            ? "/DCTDecode"
            : "/FlateDecode/DecodeParms<</Predictor 12/Colors "
                + pixels.colours()
                + "/Columns "
                + pixels.width()
                + ">>";
    return pdf.addStream(
        "/Type/XObject/Subtype/Image/Width "
            + pixels.width()
            + "/Height "
            + pixels.height()
            + "/BitsPerComponent 8/ColorSpace"
            + colours
            + mask
            + "/Filter"
            + filter,
        pixels.data());
  }

  private int figure(Drawing drawing) throws IOException {
    Canvas canvas = new Canvas();
    canvas.op("cm", drawing.unit(), 0, 0, -drawing.unit(), 0, drawing.height());
    for (Drawing.Step step : drawing.steps()) {
      canvas.op("q");
      canvas.clip(step.clip());
      canvas.useOpacity(step.opacity());
      if (step instanceof Drawing.Fill fill) {
        canvas.use(fill.color());
        canvas.fill(fill.shape());
      } else if (step instanceof Drawing.Bitmap bitmap) {
        canvas.clip(bitmap.outline());
        canvas.transform(bitmap.place());
        canvas.show(image(bitmap.pixels()));
      }
      canvas.restore();
    }
    return pdf.addDeflated(
        "/Type/XObject/Subtype/Form/BBox["
            + Syntax.numbers(0, 0, drawing.width(), drawing.height())
            + "]/Resources<<"
            + canvas.resources()
            + ">>",
        canvas.toBytes());
  }
}
