package org.oddpress.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;

/** Generated documents, for when none are given. */
final class Texts {
  private static final String[] WORDS =
      "the keeper of a light must be awake when all other honest people are sleeping and he will tell you that nothing whatever happens except weather particularly in the unremarkable afternoons between equinoctial storms"
          .split(" ");

  private Texts() {}

  static String tei(String body) {
    return "<TEI xmlns='http://www.tei-c.org/ns/1.0'"
               + " xml:lang='en'><teiHeader><fileDesc><titleStmt><title>Generated</title></titleStmt><publicationStmt><p>None</p></publicationStmt><sourceDesc><p>None</p></sourceDesc></fileDesc></teiHeader><text><body>"
        + body
        + "</body></text></TEI>";
  }

  /** A novel with about 13 KB and twenty footnotes in each chapter. */
  static String novel(int chapters) {
    Random random = new Random(1);
    IntFunction<String> words =
        count -> random.ints(count, 0, WORDS.length).mapToObj(i -> WORDS[i]).collect(joining(" "));
    StringBuilder xml = new StringBuilder();
    for (int chapter = 1; chapter <= chapters; chapter++) {
      xml.append("<div><head>Chapter ").append(chapter).append("</head>");
      for (int i = 0; i < 40; i++) {
        xml.append("<p>")
            .append(words.apply(10 + random.nextInt(80)))
            .append(i % 2 == 0 ? "<note>" + words.apply(12) + "</note>" : "")
            .append("</p>\n");
      }
      xml.append("</div>");
    }
    return tei(xml.toString());
  }

  /** One of so many letters, with names that it lists at its end, a note and a link to the next. */
  static String letter(int number, int count) {
    Random random = new Random(number);
    StringBuilder text = new StringBuilder();
    Set<Integer> persons = new TreeSet<>();
    for (int i = 0; i < 8; i++) {
      int person = random.nextInt(1 + random.nextInt(count));
      persons.add(person);
      String words = random.ints(60, 0, WORDS.length).mapToObj(n -> WORDS[n]).collect(joining(" "));
      text.append(
          "<p>%s <persName ref='#p%d'>Keeper %2$d</persName><lb/>w%d</p>"
              .formatted(words, person, random.nextInt(20 * count)));
    }
    String entry =
        "<person xml:id='p%d'><persName>Keeper %1$d</persName><birth when='1850-01-02'/></person>";
    return """
    <TEI xmlns='http://www.tei-c.org/ns/1.0' xml:lang='en'><teiHeader><fileDesc>
    <titleStmt><title>Letter %d</title></titleStmt><publicationStmt><p>None</p></publicationStmt>
    <sourceDesc><p>None</p></sourceDesc></fileDesc><profileDesc><correspDesc>
    <correspAction type='sent'><persName>Keeper %d</persName><date when='%s'/></correspAction>
    </correspDesc></profileDesc></teiHeader><text><body>%s
    <p>Yours<note>See <ref target='letter-%d.xml'>the next</ref>.</note></p></body>
    <back><listPerson>%s</listPerson></back></text></TEI>
    """
        .formatted(
            number,
            number % 20,
            java.time.LocalDate.of(1880, 1, 1).plusDays(number),
            text,
            (number + 1) % count,
            persons.stream().map(entry::formatted).collect(joining()));
  }

  /** A document with the content of its body several times over. */
  static String times(String document, int times) {
    int start = document.indexOf('>', document.indexOf("<body")) + 1;
    int end = document.lastIndexOf("</body>");
    return document.substring(0, start)
        + document.substring(start, end).repeat(times)
        + document.substring(end);
  }
}
