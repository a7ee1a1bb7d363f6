<package xmlns="http://expath.org/ns/pkg" name="https://example.org/harbour" abbrev="harbour" version="1" spec="1.0">
  <title>The Harbour Letters</title>
</package>
