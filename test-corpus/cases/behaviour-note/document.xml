<!-- Every place; labels kept; the rest numbered through the document. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p>a<note place="foot">low</note> b<note place="end">last</note> c<note place="margin">side</note> d<note place="inline">within</note></p>
      <p>e<note place="overleaf">other</note> f<note n="*">starred</note> g<note>plain</note></p>
    </body>
  </text>
</TEI>
