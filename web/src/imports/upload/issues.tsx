import { VisuallyHidden } from '@mantine/core';
import { IconAlertOctagon, IconAlertTriangle } from '@tabler/icons-react';
import i18next from 'i18next';
import type { ReactNode } from 'react';
import {
  CHARACTERISTICS,
  type StationField,
} from '../../../../src/domain/stations/characteristics';
import type { FieldIssue } from '../../../../src/platform/problems/problem';
import { codeText } from '../../i18n/problems';
import classes from './upload.module.css';
import { characteristicText } from '../../i18n/characteristics';

export interface Judged {
  row: number;
  errors: FieldIssue[];
  warnings: FieldIssue[];
}

export function isRepeat({ warnings }: Judged): boolean {
  return warnings.some(({ code }) => code.startsWith('repeats-'));
}

export function fieldLabel(field: string): string {
  if (field in CHARACTERISTICS) return characteristicText(field as StationField);
  return i18next.t(`imports.fields.${field}`, { defaultValue: field });
}

const LOOKS = { error: IconAlertOctagon, warning: IconAlertTriangle };

function Issue({ kind, issue }: { kind: keyof typeof LOOKS; issue: FieldIssue }): ReactNode {
  const Picture = LOOKS[kind];
  const text = codeText(issue);
  return (
    <li className={classes[kind]}>
      <Picture size={14} aria-hidden />
      <span>
        <VisuallyHidden>{i18next.t(`imports.${kind}`)} </VisuallyHidden>
        {issue.field === 'row'
          ? text
          : i18next.t('imports.issue', { field: fieldLabel(issue.field), text })}
      </span>
    </li>
  );
}

export function Issues({ errors, warnings }: Omit<Judged, 'row'>): ReactNode {
  if (errors.length + warnings.length === 0) return null;
  return (
    <ul className={classes.issues}>
      {errors.map((issue, index) => (
        <Issue key={index} kind="error" issue={issue} />
      ))}
      {warnings.map((issue, index) => (
        <Issue key={index} kind="warning" issue={issue} />
      ))}
    </ul>
  );
}

/** One issue of each kind, so that a folded site hides none. */
export function SiteIssues({ rows }: { rows: Judged[] }): ReactNode {
  const oneOfEach = (issues: FieldIssue[]): FieldIssue[] => [
    ...new Map(issues.map((issue) => [`${issue.field} ${issue.code}`, issue])).values(),
  ];
  return (
    <Issues
      errors={oneOfEach(rows.flatMap(({ errors }) => errors))}
      warnings={oneOfEach(rows.flatMap(({ warnings }) => warnings))}
    />
  );
}
