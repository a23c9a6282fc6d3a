import type { Block, Frame, ListItem, MailContent } from './blocks';

// Mail programs drop style sheets, so every element carries its own style.
const NAVY = '#12305a';
const MUTED = 'color:#525c69';
const LINE = '1px solid #dde2e8';
const GAP = 'margin:0 0 16px';
const FONT = 'font-family:-apple-system,Segoe UI,Roboto,Helvetica,Arial,sans-serif';

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function lines(text: string): string {
  return escape(text).replace(/\r?\n/g, '<br>');
}

function link(text: string, url: string, style = `color:${NAVY}`): string {
  return `<a href="${escape(url)}" style="${style}">${escape(text)}</a>`;
}

function renderItem({ title, url }: ListItem): string {
  const item = url ? link(title, url) : escape(title);
  return `<li style="padding:6px 0;border-top:${LINE};font-size:14px">${item}</li>`;
}

function renderFact([label, value]: [string, string]): string {
  const cell = `padding:6px 0;border-top:${LINE};vertical-align:top;text-align:left`;
  const name = escape(label.replace(/\s?:$/, ''));
  return `<tr><th scope="row" style="${cell};padding-right:12px;width:42%;font-weight:400;${MUTED}">${name}</th><td style="${cell}">${escape(value)}</td></tr>`;
}

function renderBlock(block: Block): string {
  switch (block.type) {
    case 'heading':
      return `<h1 style="${GAP};font-size:20px;line-height:1.3;color:${NAVY}">${escape(block.text)}</h1>`;
    case 'subheading':
      return `<h2 style="margin:24px 0 8px;font-size:16px;color:${NAVY}">${escape(block.text)}</h2>`;
    case 'paragraph':
      return `<p style="${GAP}">${lines(block.text)}</p>`;
    case 'quote':
      return `<blockquote style="${GAP};padding:10px 14px;background:#f3f5f8;border-left:3px solid #aab4c0">${lines(block.text)}</blockquote>`;
    case 'alert':
      return `<p style="${GAP};padding:12px 14px;background:#fff4e0;border-left:4px solid #b45309;font-weight:600">${lines(block.text)}</p>`;
    case 'facts':
      return `<table style="${GAP};width:100%;border-collapse:collapse;border-bottom:${LINE};font-size:14px">${block.rows.map(renderFact).join('\n')}</table>`;
    case 'list':
      return `<ul style="${GAP};padding:0;list-style:none;border-bottom:${LINE}">${block.items.map(renderItem).join('\n')}</ul>`;
    case 'button': {
      const style = `display:inline-block;padding:10px 18px;border-radius:4px;background:${NAVY};color:#ffffff;font-weight:600;text-decoration:none`;
      return `<p style="${GAP}">${link(block.text, block.url, style)}</p>`;
    }
  }
}

export function renderHtml({ subject, parts }: MailContent, frame: Frame): string {
  const { sandboxNotice, settingsLink } = frame;
  const banner = sandboxNotice
    ? `<div style="padding:8px 24px;background:#ffe9a8;font-size:13px;font-weight:600">${escape(sandboxNotice)}</div>`
    : '';
  const body = parts.map(
    ({ language, blocks }) =>
      `<div lang="${language}" style="padding:24px 24px 8px;border-bottom:${LINE}">\n${blocks.map(renderBlock).join('\n')}\n</div>`,
  );
  const settings = settingsLink ? ` ${link(settingsLink.text, settingsLink.url, MUTED)}` : '';
  return `<!doctype html>
<html lang="${frame.language}">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1"><title>${escape(subject)}</title></head>
<body style="margin:0;padding:16px 8px;background:#eef1f5">
<div style="max-width:640px;margin:0 auto;background:#ffffff;color:#1b2430;${FONT};font-size:15px;line-height:1.5;overflow-wrap:anywhere">
<div style="padding:14px 24px;background:${NAVY};color:#ffffff"><strong style="font-size:17px">Bidasoa</strong><br><span style="font-size:13px">${escape(frame.strapline)}</span></div>
${banner}
${body.join('\n')}
<div style="padding:14px 24px;font-size:12px;${MUTED}">${escape(frame.footer)}${settings}</div>
</div>
</body>
</html>
`;
}
