xquery version "3.1";

(: The settings of an invented application. :)
module namespace config = "http://www.tei-c.org/tei-simple/config";

import module namespace http = "http://expath.org/ns/http-client";
import module namespace search = "https://example.org/search" at "only-on-the-server.xql";

declare namespace tei = "http://www.tei-c.org/ns/1.0";

declare variable $config:app-root := replace(system:get-module-load-path(), "/modules$", "");
declare variable $config:data-root := $config:app-root || "/data";
declare variable $config:register-root := $config:data-root || "/registers";
declare variable $config:default-odd := "harbour.odd";
declare variable $config:default-view := "page";
declare variable $config:default-template := "letter.html";
declare variable $config:user := sm:id()//sm:username;
declare variable $config:data-exclude :=
  doc($config:data-root || "/taxonomy.xml")//tei:text,
  collection($config:data-root)//tei:TEI[.//tei:revisionDesc/@status = "draft"]/tei:text;

declare function config:collection-config($collection as xs:string?, $document as xs:string?) {
  if ($collection = "") then map {"view": "single"} else ()
};
