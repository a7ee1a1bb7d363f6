<person xmlns="http://www.tei-c.org/ns/1.0" xml:id="ada" n="7">Ada</person>
