<?xml version="1.0" encoding="UTF-8"?>
<!-- Has SchXslt compile a schema into a stylesheet that reports in oddpress's own few elements. -->
<xsl:transform version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:out="http://www.w3.org/1999/XSL/TransformAlias"
  xmlns:sch="http://purl.oclc.org/dsdl/schematron"
  xmlns:schxslt="https://doi.org/10.5281/zenodo.1495494"
  xmlns:api="https://doi.org/10.5281/zenodo.1495494#api"
  xmlns:op="https://oddpress.org/schematron">

  <xsl:import href="/xslt/2.0/pipeline.xsl"/>
  <xsl:namespace-alias stylesheet-prefix="out" result-prefix="xsl"/>
  <xsl:param name="schxslt.compile.metadata" select="false()"/>

  <xsl:template match="/sch:schema">
    <xsl:variable name="compiled">
      <xsl:next-match/>
    </xsl:variable>
    <xsl:apply-templates select="$compiled/*" mode="op:guard">
      <xsl:with-param name="schema" select="." tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- SchXslt's callbacks. -->

  <xsl:template name="api:report">
    <xsl:param name="schema"/>
    <xsl:param name="phase"/>
    <op:findings>
      <out:sequence select="$schxslt:report"/>
    </op:findings>
  </xsl:template>

  <xsl:template name="api:fired-rule">
    <xsl:param name="rule"/>
    <op:fired origin="{$rule/@op:origin}"/>
  </xsl:template>

  <xsl:template name="api:failed-assert">
    <xsl:param name="assert"/>
    <xsl:apply-templates select="$assert" mode="op:finding"/>
  </xsl:template>

  <xsl:template name="api:successful-report">
    <xsl:param name="report"/>
    <xsl:apply-templates select="$report" mode="op:finding"/>
  </xsl:template>

  <xsl:template match="*" mode="op:finding">
    <op:finding role="{(@role, ../@role, @flag)[1] => op:literal()}" label="{op:literal(../@op:label)}"
      test="{local-name()} {op:literal(@test)}">
      <out:attribute name="at" select="op:place((({(@subject, ../@subject, '.')[1]}), .)[1])"/>
      <xsl:apply-templates mode="schxslt:message-template"/>
      <xsl:for-each select="root()//sch:diagnostic[@id = tokenize(current()/@diagnostics)]">
        <out:value-of select="' '"/>
        <xsl:apply-templates mode="schxslt:message-template"/>
      </xsl:for-each>
    </op:finding>
  </xsl:template>

  <!-- The space between two values in a message would be stripped from a stylesheet. -->
  <xsl:template match="text()" mode="schxslt:message-template">
    <out:text>
      <xsl:value-of select="."/>
    </out:text>
  </xsl:template>

  <xsl:function name="op:literal">
    <xsl:param name="text"/>
    <xsl:sequence select="replace(string($text), '[{}]', '$0$0')"/>
  </xsl:function>

  <!-- One faulty constraint must not stop the others: each can be left out by its origin, which
       serves for those that do not compile, and each test catches its own failure. -->

  <xsl:mode name="op:guard" on-no-match="shallow-copy"/>

  <xsl:template match="xsl:transform" mode="op:guard">
    <xsl:copy>
      <xsl:namespace name="op" select="'https://oddpress.org/schematron'"/>
      <xsl:copy-of select="@*"/>
      <out:param name="op:skipped" static="yes" select="()"/>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="xsl:transform/*" mode="op:guard">
    <xsl:param name="schema" tunnel="yes"/>
    <xsl:variable name="origin"
      select="(@op:origin, .//op:fired/@origin, $schema/sch:let[@name = current()/self::xsl:param/@name]/@op:origin)[1]"/>
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:if test="$origin">
        <xsl:attribute name="op:origin" select="$origin"/>
        <xsl:attribute name="use-when" select="op:unless-skipped($origin)"/>
      </xsl:if>
      <xsl:apply-templates select="node() except xsl:variable[..//op:fired]" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <!-- The template that opens the other documents of a pattern is called by name, so only its work can go. -->
  <xsl:template match="xsl:template[xsl:for-each/schxslt:document]" mode="op:guard" priority="1">
    <xsl:param name="schema" tunnel="yes"/>
    <xsl:variable name="origin"
      select="($schema/sch:pattern[@documents = current()/xsl:for-each/@select]/@op:origin)[1]"/>
    <xsl:copy>
      <xsl:copy-of select="@*, $origin"/>
      <out:sequence use-when="{op:unless-skipped($origin)}">
        <xsl:copy-of select="node()"/>
      </out:sequence>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="op:unless-skipped">
    <xsl:param name="origin"/>
    <xsl:sequence select="'not($Q{https://oddpress.org/schematron}skipped = '''
      || replace($origin, '''', '''''') || ''')'"/>
  </xsl:function>

  <!-- A rule that has found nothing leaves no element, since SchXslt searches them all once for each pattern. -->
  <xsl:template match="schxslt:rule[op:fired]" mode="op:guard">
    <xsl:variable name="catch">
      <out:catch>
        <op:failure origin="{op:literal(op:fired/@origin)}" at="{{op:place(.)}}">
          <out:value-of select="$Q{{http://www.w3.org/2005/xqt-errors}}description"/>
        </op:failure>
      </out:catch>
    </xsl:variable>
    <out:variable name="Q{{https://oddpress.org/schematron}}found" as="node()*">
      <out:try>
        <xsl:copy-of select="ancestor::xsl:template/xsl:variable"/>
        <xsl:for-each select="xsl:if">
          <out:try>
            <xsl:copy-of select="., $catch"/>
          </out:try>
        </xsl:for-each>
        <xsl:copy-of select="$catch"/>
      </out:try>
    </out:variable>
    <out:if test="exists($Q{{https://oddpress.org/schematron}}found)">
      <xsl:copy>
        <xsl:copy-of select="@*"/>
        <out:sequence select="$Q{{https://oddpress.org/schematron}}found"/>
      </xsl:copy>
    </out:if>
  </xsl:template>
</xsl:transform>
