import PDFDocument from 'pdfkit';

/** PDF/A takes no metadata that it does not know, such as PDF/UA's, unless the file describes it. */
const UNIVERSAL_ACCESS = `
<rdf:Description rdf:about="" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">
<pdfuaid:part>1</pdfuaid:part>
</rdf:Description>
<rdf:Description rdf:about=""
 xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
 xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#"
 xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
<pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name>
<pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas>
</rdf:Description>`;

/** Part 3 of PDF/A is the one that lets a letter hold its enclosures, and level A requires tags. */
export function archivalDocument(options: PDFKit.PDFDocumentOptions): PDFKit.PDFDocument {
  // Tags are many small objects, which are compressed only when they are put in streams.
  const format = { pdfVersion: '1.7', subset: 'PDF/A-3a', objectStreams: true } as const;
  const pdf = new PDFDocument({ ...options, ...format, tagged: true, displayTitle: true });
  pdf.appendXML(UNIVERSAL_ACCESS);
  return pdf;
}
