package org.oddpress.engine.internal.css;

/** How the classes of a flow are spelt, for outputs that name their styles after them. */
public final class ClassNames {
  private static final String OF_ELEMENT = "tei-";
  private static final String OWN = "op-";

  /** What a class stands for. */
  public enum Kind {
    /** An element or one of its models, whatever its look. */
    ELEMENT,
    /** A look of the source, such as italics. */
    RENDITION,
    /** What something is, such as a stage direction. */
    MEANING
  }

  private ClassNames() {}

  /** Takes a class, and whether the rule that styles it is the built-in ODD's. */
  public static Kind kindOf(String name, boolean isBuiltIn) {
    if (name.startsWith(OF_ELEMENT)) {
      return Kind.ELEMENT;
    }
    boolean isRendition =
        name.isEmpty() || isOfSource(name) || (isBuiltIn && !name.startsWith(OWN));
    return isRendition ? Kind.RENDITION : Kind.MEANING;
  }

  /** Whether a class comes from a {@code @rendition}. */
  public static boolean isOfSource(String name) {
    return name.startsWith("document_") || name.startsWith("simple_");
  }

  public static String withoutPrefix(String name) {
    return name.startsWith(OF_ELEMENT) || name.startsWith(OWN)
        ? name.substring(name.indexOf('-') + 1)
        : name;
  }
}
