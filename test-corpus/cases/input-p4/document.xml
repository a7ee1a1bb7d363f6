<!-- TEI P4 is read as P5. -->
<TEI.2 lang="fre"><text><body><div1 id="one"><head>Un</head><p>Mot<note>bas</note></p></div1></body></text></TEI.2>
