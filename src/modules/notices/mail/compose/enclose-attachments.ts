import { WORDS } from '../../../../platform/wording/words';
import type { AttachmentsService } from '../../../attachments/attachments.service';
import type { Notice } from '../../notice';
import type { MailContent, Part } from '../layout/blocks';

/** Encoded, this stays under the 10 MB at which many mail servers refuse the whole letter. */
const MAX_ENCLOSED_BYTES = 6_000_000;

/** For a reader who cannot download the acts' files: encloses those that fit, and names the rest. */
export async function encloseAttachments(
  attachments: AttachmentsService,
  content: MailContent,
  notices: Notice[],
): Promise<MailContent> {
  const files = notices.flatMap((notice) =>
    notice.kind === 'event' && notice.event.administration ? notice.event.attachments : [],
  );
  const enclosures = [...(content.enclosures ?? [])];
  const tooLarge: string[] = [];
  let bytes = enclosures.reduce((sum, { body }) => sum + body.length, 0);
  for (const { id, size, filename } of new Map(files.map((file) => [file.id, file])).values()) {
    if (bytes + size > MAX_ENCLOSED_BYTES) {
      tooLarge.push(filename);
    } else {
      bytes += size;
      enclosures.push(await attachments.read(id));
    }
  }
  const withNote = (part: Part): Part => {
    const { language, blocks } = part;
    if (content.parts.find((first) => first.language === language) !== part) return part;
    const text = WORDS[language].mails.notEnclosed({ files: tooLarge.join(', ') });
    return { language, blocks: [...blocks, { type: 'alert', text }] };
  };
  return {
    ...content,
    enclosures,
    parts: tooLarge.length > 0 ? content.parts.map(withNote) : content.parts,
  };
}
