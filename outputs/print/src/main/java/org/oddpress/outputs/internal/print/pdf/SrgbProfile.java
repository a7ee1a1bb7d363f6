package org.oddpress.outputs.internal.print.pdf;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An ICC profile of sRGB, which says what the PDF's colours mean. It is made from the standard's
 * numbers, because Java's own differs from release to release.
 */
final class SrgbProfile {
  static final String NAME = "sRGB IEC61966-2.1";

  private static final int HEADER = 128;
  private static final int CURVE_POINTS = 256;

  private SrgbProfile() {}

  static byte[] bytes() {
    Map<String, byte[]> tags = new LinkedHashMap<>();
    tags.put("desc", tag("desc", 100).putInt(NAME.length() + 1).put(Syntax.bytes(NAME)).array());
    tags.put("cprt", tag("text", 16).put(Syntax.bytes("No copyright")).array());
    tags.put("wtpt", colour(0.9642, 1, 0.8249));
    tags.put("rXYZ", colour(0.43607, 0.22249, 0.01392));
    tags.put("gXYZ", colour(0.38515, 0.71687, 0.09708));
    tags.put("bXYZ", colour(0.14307, 0.06061, 0.7141));
    Stream.of("rTRC", "gTRC", "bTRC").forEach(name -> tags.put(name, curve()));
    int offset = HEADER + 4 + 12 * tags.size();
    ByteBuffer profile =
        ByteBuffer.allocate(offset + tags.values().stream().mapToInt(tag -> tag.length).sum());
    // Version 2.1, for a display, dated 1 January 2000, and seen under the light D50.
    profile
        .putInt(profile.capacity())
        .putInt(0)
        .putInt(0x02100000)
        .put(Syntax.bytes("mntrRGB XYZ "));
    profile
        .putShort((short) 2000)
        .putShort((short) 1)
        .putShort((short) 1)
        .position(36)
        .put(Syntax.bytes("acsp"));
    profile.position(68).put(colour(0.9642, 1, 0.8249), 8, 12);
    profile.position(HEADER).putInt(tags.size());
    for (Map.Entry<String, byte[]> tag : tags.entrySet()) {
      profile.put(Syntax.bytes(tag.getKey())).putInt(offset).putInt(tag.getValue().length);
      offset += tag.getValue().length;
    }
    tags.values().forEach(profile::put);
    return profile.array();
  }

  private static ByteBuffer tag(String type, int length) {
    return ByteBuffer.allocate(8 + length).put(Syntax.bytes(type)).putInt(0);
  }

  private static byte[] colour(double... xyz) {
    ByteBuffer tag = ByteBuffer.allocate(20);
    tag.put(Syntax.bytes("XYZ ")).putInt(0);
    Arrays.stream(xyz).forEach(value -> tag.putInt((int) Math.round(value * 0x10000)));
    return tag.array();
  }

  private static byte[] curve() {
    ByteBuffer tag = ByteBuffer.allocate(12 + 2 * CURVE_POINTS);
    tag.put(Syntax.bytes("curv")).putInt(0).putInt(CURVE_POINTS);
    for (int i = 0; i < CURVE_POINTS; i++) {
      double coded = i / (CURVE_POINTS - 1.0);
      double light =
          coded <= 0.04045 ? coded / 12.92 : StrictMath.pow((coded + 0.055) / 1.055, 2.4);
      tag.putShort((short) Math.round(light * 0xFFFF));
    }
    return tag.array();
  }
}
