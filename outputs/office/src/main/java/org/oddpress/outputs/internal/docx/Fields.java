package org.oddpress.outputs.internal.docx;

/** Word's fields: an instruction, and the result that is shown until Word works it out. */
final class Fields {
  private Fields() {}

  /** Takes the {@code w:rPr} of the result. */
  static void whole(String instruction, String result, String properties, Xml xml) {
    begin(instruction, properties, xml);
    xml.start("w:r").raw(properties).words("w:t", result).end("w:r");
    end(xml);
  }

  /** One that shows nothing. */
  static void hidden(String instruction, Xml xml) {
    instruct(instruction, "", xml);
    end(xml);
  }

  /** What follows is the result, until its end. */
  static void begin(String instruction, String properties, Xml xml) {
    instruct(instruction, properties, xml);
    mark("separate", xml);
  }

  static void end(Xml xml) {
    mark("end", xml);
  }

  private static void instruct(String instruction, String properties, Xml xml) {
    mark("begin", xml);
    xml.start("w:r").raw(properties).words("w:instrText", " " + instruction + " ").end("w:r");
  }

  private static void mark(String type, Xml xml) {
    xml.start("w:r").empty("w:fldChar", "w:fldCharType", type).end("w:r");
  }

  /** Words for the inside of an argument, where no sign of theirs ends it or begins a subentry. */
  static String escaped(String words) {
    return words.replaceAll("[\\\\\"“”„:;]", "\\\\$0");
  }
}
