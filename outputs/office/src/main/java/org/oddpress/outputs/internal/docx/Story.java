package org.oddpress.outputs.internal.docx;

/** One of the texts of a Word file: the main one, the footnotes or the endnotes. */
final class Story {
  final Xml xml = new Xml();
  final Relationships relationships;

  Story(Relationships relationships) {
    this.relationships = relationships;
  }
}
