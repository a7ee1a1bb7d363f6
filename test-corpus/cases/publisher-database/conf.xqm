module namespace conf = "urn:conf";
declare function conf:name($node) { util:document-name($node) };
