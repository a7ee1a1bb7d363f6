module namespace e = "urn:ext";
declare function e:twice($s) { $s || "+" || $s };
