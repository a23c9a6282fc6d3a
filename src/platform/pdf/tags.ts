import type { OfficialLanguage } from '../wording/words';

/** The standard structure types of PDF 1.7 that the papers use. */
export type Tag =
  | `H${1 | 2}`
  | ('P' | 'Span' | 'BlockQuote' | 'Link' | 'Figure' | 'Form')
  | ('Table' | 'TR' | 'TH' | 'TD')
  | ('L' | 'LI' | 'LBody');

export interface Attributes {
  lang?: OfficialLanguage;
  alt?: string;
  scope?: 'Row' | 'Column';
  bbox?: [left: number, top: number, right: number, bottom: number];
}

type Element = PDFKit.PDFStructureElement;

/** What a screen reader follows. Everything drawn is either the content of an element or an artifact. */
export class Tags {
  private parent: Element;
  private parentTag?: Tag;
  private inArtifact = false;

  constructor(private readonly pdf: PDFKit.PDFDocument) {
    this.parent = pdf.struct('Document');
    pdf.addStructure(this.parent);
  }

  /** The type of the element that is being filled. */
  get open(): Tag | undefined {
    return this.parentTag;
  }

  /** What `fill` draws goes into a new element. */
  within(tag: Tag, fill: () => void, attributes: Attributes = {}): void {
    if (this.inArtifact) return fill();
    const { parent, parentTag } = this;
    const element = this.pdf.struct(tag, attributes);
    parent.add(element);
    [this.parent, this.parentTag] = [element, tag];
    fill();
    element.end();
    [this.parent, this.parentTag] = [parent, parentTag];
  }

  /** `draw` must stay on one page. */
  content(draw: () => void): void {
    if (this.inArtifact) return draw();
    this.parent.add(this.pdf.markStructureContent(this.parentTag!));
    draw();
    this.pdf.endMarkedContent();
  }

  /** Rules, backgrounds and whatever is repeated on each page are not read out. */
  artifact(draw: () => void, type?: 'Pagination'): void {
    if (this.inArtifact) return draw();
    this.pdf.markContent('Artifact', type && { type });
    this.inArtifact = true;
    draw();
    this.inArtifact = false;
    this.pdf.endMarkedContent();
  }

  /** A link or a field, which belongs to the element that is being filled. */
  annotate([x, y, width, height]: [number, number, number, number], entries: object): void {
    this.pdf.annotate(x, y, width, height, { ...entries, structParent: this.parent } as never);
  }
}
