<!-- webcomponent, a popover with no script, code and meta. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a>formula</a> <b n="more">word</b></p>
      <c>
        if x:
          y
      </c>
      <d>unseen</d>
    </body>
  </text>
</TEI>
