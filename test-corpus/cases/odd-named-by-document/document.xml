<!-- The document names its ODD. -->
<?xml-model href="own.odd" type="application/tei+xml"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0"><p><a/></p></TEI>
