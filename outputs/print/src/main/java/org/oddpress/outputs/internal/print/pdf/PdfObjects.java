package org.oddpress.outputs.internal.print.pdf;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;

/**
 * The numbered objects of a PDF, written as they come. Nothing in the file depends on the time or
 * on chance, so the same objects give the same bytes.
 */
final class PdfObjects {
  private static final int OBJECTS_IN_A_STREAM = 400;

  private final MessageDigest digest;
  private final OutputStream out;
  private long written;

  /** For each object, its offset in the file, or the stream that holds it and its index there. */
  private final List<Place> places = new ArrayList<>(List.of(Place.FREE));

  private final Map<Integer, String> waiting = new LinkedHashMap<>();

  private record Place(int kind, long where, int index) {
    static final Place FREE = new Place(0, 0, 0xFFFF);
  }

  PdfObjects(OutputStream target) throws IOException {
    try {
      digest = MessageDigest.getInstance("MD5");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
    out = new BufferedOutputStream(new DigestOutputStream(target, digest), 1 << 16);
    write("%PDF-1.7\n%\u00E2\u00E3\u00CF\u00D3\n");
  }

  /** A number for an object that is written later. */
  int reserve() {
    places.add(Place.FREE);
    return places.size() - 1;
  }

  int add(String object) throws IOException {
    int number = reserve();
    put(number, object);
    return number;
  }

  void put(int number, String object) throws IOException {
    waiting.put(number, object);
    if (waiting.size() == OBJECTS_IN_A_STREAM) {
      writeWaiting();
    }
  }

  /** Adds a stream that is compressed here. The entries are those of its dictionary. */
  int addDeflated(String entries, byte[] data) throws IOException {
    return addStream(entries + "/Filter/FlateDecode", deflate(data));
  }

  int addStream(String entries, byte[] data) throws IOException {
    int number = reserve();
    putStream(number, entries, data);
    return number;
  }

  void putStream(int number, String entries, byte[] data) throws IOException {
    places.set(number, new Place(1, written, 0));
    write(number + " 0 obj\n<<" + entries + "/Length " + data.length + ">>\nstream\n");
    out.write(data);
    written += data.length;
    write("\nendstream\nendobj\n");
  }

  private void writeWaiting() throws IOException {
    int stream = reserve();
    StringBuilder offsets = new StringBuilder();
    StringBuilder objects = new StringBuilder();
    int index = 0;
    for (Map.Entry<Integer, String> object : waiting.entrySet()) {
      places.set(object.getKey(), new Place(2, stream, index++));
      offsets.append(object.getKey()).append(' ').append(objects.length()).append(' ');
      objects.append(object.getValue()).append('\n');
    }
    String entries =
        "/Type/ObjStm/N " + index + "/First " + offsets.length() + "/Filter/FlateDecode";
    putStream(stream, entries, deflate(Syntax.bytes(offsets.append(objects))));
    waiting.clear();
  }

  /** Ends the file with the table of its objects. Its identifier is a digest of all before that. */
  void finish(int catalog, int information) throws IOException {
    if (!waiting.isEmpty()) {
      writeWaiting();
    }
    out.flush();
    String id = "<" + HexFormat.of().formatHex(digest.digest()) + ">";
    long start = written;
    int table = reserve();
    places.set(table, new Place(1, start, 0));
    ByteBuffer rows = ByteBuffer.allocate(8 * places.size());
    for (Place place : places) {
      rows.putLong(((long) place.kind() << 56) | (place.where() << 16) | place.index());
    }
    putStream(
        table,
        "/Type/XRef/W[1 5 2]/Size "
            + places.size()
            + "/Root "
            + Syntax.ref(catalog)
            + "/Info "
            + Syntax.ref(information)
            + "/ID["
            + id
            + id
            + "]/Filter/FlateDecode",
        deflate(rows.array()));
    write("startxref\n" + start + "\n%%EOF\n");
    out.flush();
  }

  private void write(String text) throws IOException {
    out.write(Syntax.bytes(text));
    written += text.length();
  }

  static byte[] deflate(byte[] data) {
    Deflater deflater = new Deflater(3);
    deflater.setInput(data);
    deflater.finish();
    ByteArrayOutputStream packed = new ByteArrayOutputStream(data.length / 3);
    byte[] buffer = new byte[8192];
    while (!deflater.finished()) {
      packed.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return packed.toByteArray();
  }
}
