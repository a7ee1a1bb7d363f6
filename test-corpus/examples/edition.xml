<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented text with an apparatus, sources, a commentary and a translation.
     oddpress render edition.xml -p parallel=facing -o edition.pdf -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>The Rule of the Light</title>
        <author>Anonymous</author>
      </titleStmt>
      <publicationStmt><p>An example that comes with oddpress.</p></publicationStmt>
      <sourceDesc>
        <listWit>
          <witness xml:id="A">The copy kept in the tower</witness>
          <witness xml:id="B">The harbour master's copy</witness>
          <witness xml:id="C">A copy made from B</witness>
        </listWit>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <div type="edition" xml:lang="la">
        <head>Regula luminis</head>
        <p n="1">Custos turris ante solis occasum <app><lem wit="#A">ascendat</lem><rdg wit="#B #C">accedat</rdg></app>,
          et oleum et linum et ignem secum ferat. Gradus enim sunt nonaginta, nec licet
          descendere <app><lem wit="#A #B">dum</lem><rdg wit="#C">cum</rdg></app> lumen
          ardet.<note type="source" xml:lang="en">Compare the harbour's statute, chapter 4</note> Vitra cotidie
          terget, ne sal marinus flammam obscuret <app><lem wit="#A">et</lem><rdg wit="#B #C">aut</rdg></app> nautas
          et piscatores fallat.</p>
        <p n="2">Si nebula mare texerit, campanam <app><lem>pulset</lem><rdg wit="#A #B #C">pulsat</rdg></app>
          quater in hora, donec stellae <app><lem wit="#A">iterum in caelo appareant</lem><rdg
          wit="#B #C">redeant</rdg></app>. Nomina nauium quae praetereunt in libro
          scribat,<note type="commentary" xml:lang="en">No such book survives from before the great storm, though
          the accounts record paper bought for one in every third year.</note> et uentum et horam addat. Hospitem
          naufragum <app><lem wit="#A #B">benigne</lem><rdg wit="#C"/></app> recipiat, sed in cellam luminis
          neminem admittat.<note type="source" xml:lang="en">Statute, chapter 9</note></p>
        <p n="3">Orto sole lumen <app><lem wit="#B #C">exstinguat</lem><rdg wit="#A">restinguat</rdg></app>, oleum
          quod superest metiatur, et tum demum dormiat.</p>
      </div>
      <div type="translation" xml:lang="en">
        <head>The rule of the light</head>
        <p n="1">The keeper of the tower shall go up before the sun sets, and take oil and wick and fire with him.
          For there are ninety steps, and he may not come down while the light is burning. He shall wipe the panes
          every day, so that the salt of the sea does not dim the flame and lead sailors and fishermen astray.</p>
        <p n="2">If fog has covered the sea, he shall strike the bell four times in the hour, until the stars show
          in the sky again. He shall write the names of the ships that pass in a book, and add the wind and the
          hour.<note>That is, the hour by the tower's own glass.</note> He shall take in a shipwrecked stranger
          kindly, but let no one into the room of the light.</p>
        <p n="3">When the sun has risen he shall put out the light, measure the oil that is left, and only then sleep.</p>
      </div>
    </body>
  </text>
</TEI>
