package org.oddpress.outputs.internal.print.picture;

import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.renderer.output.impl.Graphics2DOutput;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes down what JSVG draws. Its graphics only keep the paint, the transform and the clip. */
final class StepRecorder extends Graphics2DOutput {
  /**
   * The pixels that one gradient or pattern may take, and that all may take before they get
   * coarser.
   */
  private static final double PIXELS_FOR_ONE = 1.5e6;

  private static final double PIXELS_FOR_ALL = 30e6;

  private final Recording shared;

  /** What a recorder and its children have taken down. */
  private static final class Recording {
    final List<Drawing.Step> steps = new ArrayList<>();
    final Rectangle2D bounds;
    double pixels;

    Recording(Rectangle2D bounds) {
      this.bounds = bounds;
    }
  }

  private StepRecorder(Graphics2D graphics, Recording shared) {
    super(graphics);
    this.shared = shared;
  }

  static StepRecorder of(float width, float height, float scale) {
    Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(Color.BLACK);
    graphics.setFont(graphics.getFont().deriveFont(16f));
    graphics.scale(scale, scale);
    graphics.clip(new Rectangle2D.Float(0, 0, width, height));
    return new StepRecorder(
        graphics, new Recording(new Rectangle2D.Float(0, 0, width * scale, height * scale)));
  }

  List<Drawing.Step> steps() {
    return shared.steps;
  }

  @Override
  public Output createChild() {
    return new StepRecorder((Graphics2D) graphics().create(), shared);
  }

  @Override
  public void drawShape(Shape shape) {
    fillShape(stroke().createStrokedShape(shape));
  }

  @Override
  public void fillShape(Shape shape) {
    Shape placed = transform().createTransformedShape(shape);
    if (!(graphics().getPaint() instanceof Color color)) {
      asPixels(placed, graphics -> graphics.fill(withMargin(shape.getBounds2D())));
    } else if (color.getAlpha() > 0 && placed.getBounds2D().intersects(shared.bounds)) {
      shared.steps.add(
          new Drawing.Fill(placed, color, clip(placed), currentOpacity() * color.getAlpha() / 255));
    }
  }

  private static Rectangle2D withMargin(Rectangle2D box) {
    double margin = Math.max(box.getWidth(), box.getHeight()) / 10;
    return new Rectangle2D.Double(
        box.getX() - margin,
        box.getY() - margin,
        box.getWidth() + 2 * margin,
        box.getHeight() + 2 * margin);
  }

  /** The clip, if it cuts anything off a shape. */
  private @Nullable Shape clip(Shape placed) {
    Shape own = graphics().getClip();
    Shape clip = own == null ? null : transform().createTransformedShape(own);
    return clip == null || clip.contains(placed.getBounds2D()) ? null : clip;
  }

  private void asPixels(Shape outline, Consumer<Graphics2D> drawing) {
    Rectangle needed = outline.getBounds2D().createIntersection(shared.bounds).getBounds();
    if (needed.isEmpty()) {
      return;
    }
    // A mask holds only at the place and the size for which it was made.
    boolean isMasked = hasMaskedPaint();
    Rectangle area = isMasked ? needed.union(new Rectangle(1, 1)) : needed;
    double most = shared.pixels < PIXELS_FOR_ALL ? PIXELS_FOR_ONE : PIXELS_FOR_ONE / 100;
    double scale = isMasked ? 1 : Math.min(1, Math.sqrt(most / area.width / area.height));
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(area.width * scale),
            (int) Math.ceil(area.height * scale),
            BufferedImage.TYPE_INT_ARGB);
    shared.pixels += (double) image.getWidth() * image.getHeight();
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHints(renderingHints());
    graphics.scale(
        image.getWidth() / (double) area.width, image.getHeight() / (double) area.height);
    graphics.translate(-area.x, -area.y);
    graphics.transform(transform());
    graphics.setPaint(graphics().getPaint());
    drawing.accept(graphics);
    graphics.dispose();
    AffineTransform place =
        new AffineTransform(needed.width, 0, 0, -needed.height, needed.x, needed.y + needed.height);
    BufferedImage shown =
        isMasked ? image.getSubimage(needed.x, needed.y, needed.width, needed.height) : image;
    shared.steps.add(
        new Drawing.Bitmap(Pixels.of(shown), place, outline, clip(outline), currentOpacity()));
  }

  @Override
  public void drawImage(BufferedImage image) {
    drawImage(image, new AffineTransform(), null);
  }

  @Override
  public void drawImage(Image image, @Nullable ImageObserver observer) {
    if (hasMaskedPaint()) {
      Shape box =
          transform()
              .createTransformedShape(new Rectangle(image.getWidth(null), image.getHeight(null)));
      asPixels(box, graphics -> new Graphics2DOutput(graphics).drawImage(image, observer));
    } else {
      drawImage(image, new AffineTransform(), observer);
    }
  }

  @Override
  public void drawImage(Image image, AffineTransform at, @Nullable ImageObserver observer) {
    BufferedImage pixels = buffered(image);
    AffineTransform place = transform();
    place.concatenate(at);
    place.concatenate(
        new AffineTransform(pixels.getWidth(), 0, 0, -pixels.getHeight(), 0, pixels.getHeight()));
    Shape box = place.createTransformedShape(new Rectangle(1, 1));
    shared.steps.add(
        new Drawing.Bitmap(Pixels.of(pixels), place, null, clip(box), currentOpacity()));
  }

  private static BufferedImage buffered(Image image) {
    if (image instanceof BufferedImage ready) {
      return ready;
    }
    BufferedImage copy =
        new BufferedImage(
            Math.max(1, image.getWidth(null)),
            Math.max(1, image.getHeight(null)),
            BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = copy.createGraphics();
    graphics.drawImage(image, 0, 0, null);
    graphics.dispose();
    return copy;
  }
}
