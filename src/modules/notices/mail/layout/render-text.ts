import type { Block, Frame, MailContent } from './blocks';

function renderBlock(block: Block): string {
  switch (block.type) {
    case 'heading':
    case 'subheading':
      return `${block.text}\n${(block.type === 'heading' ? '=' : '-').repeat(Math.min(block.text.length, 72))}`;
    case 'paragraph':
    case 'alert':
      return block.text;
    // Marked on every line, so that what a user typed cannot pass for the mail's own words.
    case 'quote':
      return block.text.replace(/\r\n/g, '\n').replace(/^/gm, '| ');
    case 'facts':
      return block.rows.map(([label, value]) => `${label}  ${value}`).join('\n');
    case 'list':
      return block.items.map(({ title, url }) => `* ${title}${url ? `\n  ${url}` : ''}`).join('\n');
    case 'button':
      return `${block.text}\n${block.url}`;
  }
}

export function renderText({ parts }: MailContent, frame: Frame): string {
  const { sandboxNotice, footer, settingsLink } = frame;
  const body = parts.map(({ blocks }) => blocks.map(renderBlock).join('\n\n'));
  const signature = ['-- ', `Bidasoa · ${frame.strapline}`, footer];
  if (settingsLink) signature.push(settingsLink.text, settingsLink.url);
  return [
    ...(sandboxNotice ? [`*** ${sandboxNotice} ***`] : []),
    body.join(`\n\n${'_'.repeat(72)}\n\n`),
    `${signature.join('\n')}\n`,
  ].join('\n\n');
}
