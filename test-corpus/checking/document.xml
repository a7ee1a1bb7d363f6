<TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:my="urn:my">
  <text><body><p n="1">A numbered paragraph.</p>
    <p>A paragraph,
      <choice><corr>mended</corr><sic>mneded</sic></choice>,
      <del><hi>struck</hi></del> and <my:own>of our own</my:own>
      to the end.</p>
  </body></text>
</TEI>
