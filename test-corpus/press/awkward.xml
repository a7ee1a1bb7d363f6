<?xml version="1.0" encoding="UTF-8"?>
<!-- What is hard for Word or for TeX, each in a place where it is hardest. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Oil &amp; wick: 100% of #1 {\input x}</title><author>A_B ~ C^D</author></titleStmt>
      <publicationStmt><publisher>Tower Press</publisher></publicationStmt>
      <sourceDesc><listWit><witness xml:id="A">One copy</witness><witness xml:id="B">Another</witness></listWit></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <div xml:id="signs_1">
        <head>[Signs] $ &amp; <hi rend="italic">more</hi><note>A note to a heading.</note><lb/>on two lines</head>
        <p>\end{document} ^^M ^^5cinput %s # $ &amp; _ { } ~ "a" 'b' `c` -- --- ?` !` &lt;&lt; | @ ⸢ạ̄⸣ ⟦x⟧ ꝑ ☞ ⏑ 𐆖 ʾ.</p>
        <p>[bracket]<lb/>[after a break]<lb/>*star <ref target="https://example.org/a_b?c=1&amp;d=%20~{x}#frag">a
          link<note>A note in a link, with <ref target="https://example.org/#%25">another</ref>.</note></ref>, and
          <ptr target="#tables"/>.</p>
        <p><hi rend="strikethrough">Struck words with <hi rend="italic">italics that run on and on over the end of the line, as they
          may</hi><note>A note in a deletion.</note> and more,</hi> <hi rend="sup">a long addition above the line
          that must be broken like any other words of the text</hi>, <hi rend="overline">XII</hi>,
          <hi rend="underline"><hi rend="strikethrough">both</hi></hi>, <hi rend="spaced">spaced</hi>,
          <hi rend="uppercase">capitals</hi>, <hi rend="sans">sans</hi>, <code>a_b{}</code>, soft&#xAD;ly.</p>
        <p rend="italic">An italic paragraph with <hi rend="roman">upright</hi> words.<note xml:id="twice">Called
          twice, and with its own.<note>The inner note.</note></note> Again.<ptr target="#twice"/>
          <note place="margin">In the margin.</note> The end.<note place="end">An end note with # and
          <foreign xml:lang="he">אור</foreign>.<p>Its second paragraph.</p></note>
          A starred one.<note n="*"><list><item>With a list</item><item>of two</item></list></note></p>
        <eg xml:space="preserve">if (a) {
    b  = "\n";

}</eg>
        <list rend="numbered">
          <item>[one] <list rend="numbered"><item>two <list><item>three <list><item>four <list><item>five
            <list><item>six <list><item>seven</item></list></item></list></item></list></item></list></item></list></item></list></item>
          <item><list><item>A list that opens its item</item></list></item>
          <item/>
        </list>
        <list type="gloss"><label>wick<note>A note to a label.</note></label><item>What burns.</item></list>
      </div>
      <div xml:id="tables">
        <head>Tables and images</head>
        <table>
          <head>Stores</head>
          <row role="label"><cell>Month<note>A note in a head.</note></cell><cell cols="2">Burnt</cell></row>
          <row><cell rows="2">[Winter]</cell><cell>oil<note>A note in a cell.</note></cell><cell>*62<lb/>63</cell></row>
          <row><cell><p>wick</p><p>and flint</p></cell><cell><table><row><cell>in<note>In an inner table.</note></cell><cell>ner</cell></row></table></cell></row>
          <row><cell/><cell><list><item>listed</item></list></cell></row>
        </table>
        <figure><graphic url="../examples/edition/images/log.png" width="40%"/><head>The log</head><figDesc>A page of the log</figDesc></figure>
        <p>A seal <graphic url="../examples/publisher/resources/images/seal.svg" height="1cm"/> and a drawing
          <figure><svg xmlns="http://www.w3.org/2000/svg" width="60" height="30"><title>A lamp</title><circle cx="15" cy="15" r="12" fill="gold"/></svg></figure>
          and <formula notation="TeX">\frac{a}{b} + \sqrt[3]{x^2} + \sum_{i=1}^n \{c_i\}</formula>.</p>
      </div>
      <div>
        <head>Scripts</head>
        <p>He wrote אור <hi rend="bold">גדול</hi> מאוד (1884) and <foreign xml:lang="ar">المنارة رقم 12 (Bell Rock) هنا</foreign>.</p>
        <p xml:lang="he">המגדלור נבנה (בשנת 1811) על ידי Robert Stevenson, והוא עומד.<note>הערה עם English בתוכה.</note></p>
        <lg xml:lang="ar"><l n="5">سلام على البحر</l></lg>
        <p xml:lang="ja"><ruby><rb>灯台</rb><rt>とうだい</rt></ruby>の「光」。</p>
        <p>
          <foreign xml:lang="af">lux</foreign> <foreign xml:lang="sq">lux</foreign>
          <foreign xml:lang="am">ሰላም</foreign> <foreign xml:lang="ar">سلام عليكم</foreign>
          <foreign xml:lang="hy">բարեւ</foreign> <foreign xml:lang="eu">lux</foreign>
          <foreign xml:lang="be">маяк</foreign> <foreign xml:lang="bn">বাংলা</foreign>
          <foreign xml:lang="br">lux</foreign> <foreign xml:lang="bg">фар</foreign>
          <foreign xml:lang="ca">lux</foreign> <foreign xml:lang="zh">燈塔，海。</foreign>
          <foreign xml:lang="cop">ⲛⲟⲩⲧⲉ</foreign> <foreign xml:lang="hr">lux</foreign>
          <foreign xml:lang="cs">lux</foreign> <foreign xml:lang="da">lux</foreign>
          <foreign xml:lang="nl">lux</foreign> <foreign xml:lang="en">lux</foreign>
          <foreign xml:lang="eo">lux</foreign> <foreign xml:lang="et">lux</foreign>
          <foreign xml:lang="fi">lux</foreign> <foreign xml:lang="fr">lux</foreign>
          <foreign xml:lang="gl">lux</foreign> <foreign xml:lang="ka">ზღვა</foreign>
          <foreign xml:lang="de">lux</foreign> <foreign xml:lang="el">φάρος</foreign>
          <foreign xml:lang="he">מגדלור</foreign> <foreign xml:lang="hi">दीपस्तंभ</foreign>
          <foreign xml:lang="hu">lux</foreign> <foreign xml:lang="is">lux</foreign>
          <foreign xml:lang="ga">lux</foreign> <foreign xml:lang="it">lux</foreign>
          <foreign xml:lang="ja">灯台。</foreign> <foreign xml:lang="ko">등대 바다</foreign>
          <foreign xml:lang="la">lux</foreign> <foreign xml:lang="lv">lux</foreign>
          <foreign xml:lang="lt">lux</foreign> <foreign xml:lang="mk">море</foreign>
          <foreign xml:lang="mr">समुद्र</foreign> <foreign xml:lang="no">lux</foreign>
          <foreign xml:lang="oc">lux</foreign> <foreign xml:lang="fa">فانوس دریایی</foreign>
          <foreign xml:lang="pl">lux</foreign> <foreign xml:lang="pt">lux</foreign>
          <foreign xml:lang="ro">lux</foreign> <foreign xml:lang="rm">lux</foreign>
          <foreign xml:lang="ru">маяк</foreign> <foreign xml:lang="sa">दीपः</foreign>
          <foreign xml:lang="sk">lux</foreign> <foreign xml:lang="sl">lux</foreign>
          <foreign xml:lang="es">lux</foreign> <foreign xml:lang="sv">lux</foreign>
          <foreign xml:lang="syr">ܫܠܡܐ</foreign> <foreign xml:lang="ta">கடல்</foreign>
          <foreign xml:lang="te">సముద్రం</foreign> <foreign xml:lang="tr">lux</foreign>
          <foreign xml:lang="uk">маяк</foreign> <foreign xml:lang="ur">سمندر</foreign>
          <foreign xml:lang="vi">hải đăng</foreign> <foreign xml:lang="cy">lux</foreign>
        </p>
      </div>
      <div xml:lang="la">
        <head>Apparatus <app><lem>criticus</lem><rdg wit="#B">breuis</rdg></app></head>
        <lg>
          <l n="9">Custos <app><lem>turris <app><lem>altae</lem><rdg wit="#B">albae</rdg></app></lem><rdg wit="#A">arcis</rdg></app> uigilat, et oleum et linum et ignem secum per gradus nonaginta fert</l>
          <l n="10" part="I"><app><lem>lumen<note>A note in a lemma.</note></lem><rdg wit="#A">numen</rdg></app></l>
          <l part="F"><app><lem>ardet</lem><rdg wit="#A">audet</rdg></app></l>
          <app><lem><l n="11">nautae uident</l><l n="12">et gaudent<note place="margin">Gloss.</note></l></lem><rdg wit="#B"/></app>
          <l n="12a"><app><lem>mane</lem><rdg wit="#A">sane</rdg></app> dormit</l>
        </lg>
        <list><item><app><lem>oleum</lem><rdg wit="#A">olim</rdg></app></item></list>
      </div>
    </body>
  </text>
</TEI>
