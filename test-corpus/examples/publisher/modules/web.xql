xquery version "3.1";

module namespace web = "https://example.org/harbour/web";

import module namespace config = "http://www.tei-c.org/tei-simple/config" at "config.xqm";

declare function web:person($name as element()) {
  collection($config:register-root)/id($name/@key)
};

declare function web:sum($config as map(*), $node as node(), $class as xs:string+, $content, $unit) {
  <span class="{$class}">{$config?apply-children($config, $node, $content)}<small> ({string($unit)})</small></span>
};
