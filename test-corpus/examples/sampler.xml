<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>The Keeper of Skerry Light</title>
        <title type="sub">A poem, a scene and a log, edited from two copies</title>
        <author>Anonymous</author>
      </titleStmt>
      <publicationStmt>
        <publisher>oddpress</publisher>
        <availability>
          <licence>BSD 2-Clause</licence>
        </availability>
      </publicationStmt>
      <notesStmt>
        <note>The text and its witnesses are fiction, written to show what oddpress does.</note>
      </notesStmt>
      <sourceDesc>
        <listWit>
          <witness xml:id="A">The fair copy, in ink, on the last leaves of the station's log.</witness>
          <witness xml:id="B">A draft in pencil, on the backs of oil receipts.</witness>
        </listWit>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <div xml:id="poem">
        <pb n="1r"/>
        <head>The Night Watch</head>
        <lg>
          <l n="1">I climb the ninety steps at <app><lem>dusk</lem><rdg wit="#B">six</rdg></app>,<note>The
              tower has eighty-seven. Both copies round the number up, for the metre or out of
              weariness.</note></l>
          <l n="2">And trim the wick, and wind the weight;<note>A falling weight drove the clockwork
              that turned the lens. It had to be wound up every <hi rend="italic">forty
              minutes</hi>.</note></l>
          <l n="3">The <app><lem>gulls</lem><rdg wit="#B">terns</rdg></app> have gone, the tide is late,</l>
          <l n="4">The moon is thinner than a husk.</l>
        </lg>
        <lg>
          <l n="5">All night the <subst><del>great</del><add place="above">slow</add></subst> glass turns its face</l>
          <l n="6">On <placeName ref="#maidens">the Three Maidens</placeName>, one by one,</l>
          <l n="7">And finds them, when its round is done,</l>
          <l n="8">Each <app><lem>kneeling</lem><rdg wit="#B">drowning</rdg></app> in her usual place.</l>
        </lg>
        <lg>
          <l n="9">What ships go by I cannot tell.</l>
          <l n="10">They take my <unclear>word</unclear> and give none back,</l>
          <l n="11">But stand away on the other tack;</l>
          <l n="12">And that is how I know all's <supplied>well</supplied>.<note>The corner of the leaf
              is burnt away in A, and B breaks off at line 11. The rhyme leaves little
              doubt.</note></l>
        </lg>
        <p>Under the poem, in the same ink, the keeper has worked out what the winter would cost in
          oil, and has then gone back to the second stanza and tried it in <choice><sic>anohter</sic>
            <corr>another</corr></choice> order. Nothing shows that the verses were meant for any
          reader but the inspector, who came twice a year and initialled every page of the log,
          this one among them. The sum is repeated under <ref target="#log">Stores</ref>.</p>
      </div>
      <div xml:id="scene">
        <pb n="1v"/>
        <head>The Relief</head>
        <stage>The landing, at low water. A boat comes alongside.</stage>
        <sp>
          <speaker>Boatman</speaker>
          <l n="1">Six weeks of weather, and you look the same.</l>
          <l n="2" part="I">What news?</l>
        </sp>
        <sp>
          <speaker>Keeper</speaker>
          <l part="F">The light was lit. The light went round.</l>
        </sp>
      </div>
      <div xml:id="log">
        <pb n="2r"/>
        <head>Stores</head>
        <p>The log is kept in three columns.<note place="margin">Ruled by hand.</note> Its motto,
            <foreign xml:lang="la">in salutem omnium</foreign>, heads every page.</p>
        <table>
          <head>Oil burnt in the dark quarter</head>
          <row role="label"><cell>Month</cell><cell>Hours lit</cell><cell>Gallons</cell></row>
          <row><cell>November</cell><cell>465</cell><cell>62</cell></row>
          <row><cell>December</cell><cell>527</cell><cell>70</cell></row>
          <row><cell>January</cell><cell>496</cell><cell>66</cell></row>
        </table>
        <list type="gloss">
          <label>colza</label>
          <item>Oil pressed from rapeseed.</item>
          <label>rouge</label>
          <item>A red powder for polishing the reflectors.</item>
        </list>
      </div>
    </body>
  </text>
  <standOff>
    <listPlace>
      <place xml:id="maidens">
        <placeName>The Three Maidens</placeName>
        <note>Rocks half a mile north of the light, covered at spring tides.</note>
      </place>
    </listPlace>
  </standOff>
</TEI>
