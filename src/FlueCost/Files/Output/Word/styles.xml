<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:docDefaults>
    <w:rPrDefault>
      <w:rPr>
        <w:rFonts
          w:ascii="Arial"
          w:hAnsi="Arial"
          w:cs="Arial"
        /><w:sz w:val="20" /><w:lang w:val="en-US" />
      </w:rPr>
    </w:rPrDefault>
    <w:pPrDefault>
      <w:pPr>
        <w:widowControl />
      </w:pPr>
    </w:pPrDefault>
  </w:docDefaults>
  <w:style w:type="paragraph" w:default="1" w:styleId="Normal">
    <w:name w:val="Normal" /><w:qFormat />
  </w:style>
  <w:style w:type="character" w:styleId="Strong">
    <w:name w:val="Strong" /><w:qFormat /><w:rPr>
      <w:b />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="BodyText">
    <w:name w:val="Body Text" /><w:basedOn w:val="Normal" /><w:qFormat />
    <w:pPr>
      <w:spacing w:before="120" w:after="120" w:line="264" w:lineRule="auto" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Title">
    <w:name w:val="Title" /><w:basedOn w:val="Normal" /><w:next w:val="Subtitle" /><w:qFormat />
    <w:pPr><w:keepNext /><w:keepLines /><w:spacing w:before="0" w:after="80" /></w:pPr>
    <w:rPr><w:b /><w:color w:val="17507D" /><w:sz w:val="36" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Subtitle">
    <w:name w:val="Subtitle" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr>
      <w:pBdr>
        <w:bottom w:val="single" w:sz="12" w:space="6" w:color="1F6AA5" />
      </w:pBdr><w:spacing w:before="0" w:after="200" />
    </w:pPr>
    <w:rPr>
      <w:color w:val="52606D" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading1">
    <w:name w:val="heading 1" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr>
      <w:keepNext /><w:keepLines /><w:spacing
        w:before="320"
        w:after="100"
      /><w:outlineLvl w:val="0" />
    </w:pPr>
    <w:rPr><w:b /><w:color w:val="17507D" /><w:sz w:val="26" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading2">
    <w:name w:val="heading 2" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr>
      <w:keepNext /><w:keepLines /><w:spacing
        w:before="240"
        w:after="80"
      /><w:outlineLvl w:val="1" />
    </w:pPr>
    <w:rPr><w:b /><w:sz w:val="22" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading3">
    <w:name w:val="heading 3" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr>
      <w:keepNext /><w:keepLines /><w:spacing
        w:before="180"
        w:after="60"
      /><w:outlineLvl w:val="2" />
    </w:pPr>
    <w:rPr><w:b /><w:i /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Lead">
    <w:name w:val="Lead" /><w:basedOn w:val="BodyText" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr>
      <w:keepLines /><w:pBdr>
        <w:left w:val="single" w:sz="24" w:space="8" w:color="1F6AA5" />
      </w:pBdr><w:shd w:val="clear" w:color="auto" w:fill="F3F6F9" /><w:spacing
        w:before="120"
        w:after="200"
        w:line="276"
        w:lineRule="auto"
      /><w:ind w:left="220" />
    </w:pPr>
    <w:rPr>
      <w:sz w:val="23" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="ListBullet">
    <w:name w:val="List Bullet" /><w:basedOn w:val="BodyText" /><w:qFormat />
    <w:pPr>
      <w:numPr>
        <w:numId w:val="1" />
      </w:numPr><w:spacing w:before="80" w:after="40" w:line="252" w:lineRule="auto" />
    </w:pPr>
    <w:rPr>
      <w:sz w:val="19" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Caption">
    <w:name w:val="caption" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr><w:keepNext /><w:keepLines /><w:spacing w:before="220" w:after="80" /></w:pPr>
    <w:rPr><w:b /><w:sz w:val="18" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Figure">
    <w:name w:val="Figure" /><w:basedOn w:val="Normal" /><w:next w:val="Note" /><w:qFormat />
    <w:pPr>
      <w:spacing w:before="0" w:after="60" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Note">
    <w:name w:val="Note" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr><w:keepLines /><w:spacing w:before="0" w:after="120" /></w:pPr>
    <w:rPr><w:color w:val="52606D" /><w:sz w:val="16" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Code">
    <w:name w:val="Code" /><w:basedOn w:val="Normal" /><w:qFormat />
    <w:pPr>
      <w:shd w:val="clear" w:color="auto" w:fill="F3F6F9" />
    </w:pPr>
    <w:rPr>
      <w:rFonts
        w:ascii="Courier New"
        w:hAnsi="Courier New"
        w:cs="Courier New"
      /><w:noProof /><w:sz w:val="16" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Footer">
    <w:name w:val="footer" /><w:basedOn w:val="Normal" /><w:qFormat />
    <w:pPr>
      <w:tabs>
        <w:tab w:val="right" w:pos="9360" />
      </w:tabs>
    </w:pPr>
    <w:rPr><w:color w:val="52606D" /><w:sz w:val="16" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableText">
    <w:name w:val="Table Text" /><w:basedOn w:val="Normal" /><w:qFormat />
    <w:rPr>
      <w:sz w:val="17" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableNumber">
    <w:name w:val="Table Number" /><w:basedOn w:val="TableText" /><w:qFormat />
    <w:pPr>
      <w:jc w:val="right" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableTextSmall">
    <w:name w:val="Table Text Small" /><w:basedOn w:val="TableText" /><w:qFormat />
    <w:rPr>
      <w:sz w:val="14" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableNumberSmall">
    <w:name w:val="Table Number Small" /><w:basedOn w:val="TableNumber" /><w:qFormat />
    <w:rPr>
      <w:sz w:val="14" />
    </w:rPr>
  </w:style>
  <w:style w:type="table" w:default="1" w:styleId="TableNormal">
    <w:name w:val="Normal Table" />
    <w:tblPr>
      <w:tblCellMar>
        <w:left w:w="108" w:type="dxa" /><w:right w:w="108" w:type="dxa" />
      </w:tblCellMar>
    </w:tblPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="ReportTable">
    <w:name w:val="Report Table" /><w:basedOn w:val="TableNormal" />
    <w:tblPr>
      <w:tblBorders>
        <w:top w:val="single" w:sz="6" w:space="0" w:color="9AA7B4" />
        <w:bottom w:val="single" w:sz="6" w:space="0" w:color="9AA7B4" />
        <w:insideH w:val="single" w:sz="4" w:space="0" w:color="E3E8EE" />
      </w:tblBorders>
      <w:tblCellMar>
        <w:top w:w="35" w:type="dxa" /><w:left w:w="70" w:type="dxa" /><w:bottom
          w:w="35"
          w:type="dxa"
        /><w:right w:w="70" w:type="dxa" />
      </w:tblCellMar>
    </w:tblPr>
    <w:tblStylePr w:type="firstRow">
      <w:rPr>
        <w:b />
      </w:rPr>
      <w:tcPr>
        <w:shd w:val="clear" w:color="auto" w:fill="E3EAF0" /><w:vAlign w:val="bottom" />
      </w:tcPr>
    </w:tblStylePr>
    <w:tblStylePr w:type="firstCol">
      <w:rPr>
        <w:b />
      </w:rPr>
    </w:tblStylePr>
  </w:style>
</w:styles>
