xquery version "3.1";

module namespace mapping = "http://www.tei-c.org/tei-simple/components/map";

(: From a page of the letter to the same page of its translation. :)
declare function mapping:english($page as element(), $parameters as map(*)) {
  root($page)/id("en-" || $page/@n)
};
