<!-- A vocabulary in no namespace, with a stylesheet from the ODD. -->
<article><para id="one">Plain <em>words</em></para></article>
