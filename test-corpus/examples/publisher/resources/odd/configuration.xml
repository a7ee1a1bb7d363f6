<modules>
  <output mode="web">
    <module uri="https://example.org/harbour/web" prefix="web" at="xmldb:exist:///db/apps/harbour/modules/web.xql"/>
  </output>
</modules>
