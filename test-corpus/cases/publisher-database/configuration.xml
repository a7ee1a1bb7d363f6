<modules><module uri="urn:conf" prefix="conf" at="conf.xqm"/></modules>
