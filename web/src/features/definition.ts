import type { Icon } from '@tabler/icons-react';
import { type ComponentType, lazy } from 'react';
import type { Me } from '../api/session';
import type { SlotProps } from './slots';

type Role = Me['role'];

export interface ForRoles {
  /** Every role when left out. */
  roles?: readonly Role[];
}

export interface FeatureRoute extends ForRoles {
  path: string;
  page: ComponentType;
  /** Shown without a sign-in, in a bare frame. */
  public?: boolean;
}

export interface NavigationEntry extends ForRoles {
  to: string;
  /** A translation key. */
  label: string;
  icon: Icon;
  /** Below 100 is daily work; from 100, the second group. */
  order: number;
  /** Shown after the label, such as an unread count. */
  badge?: ComponentType;
}

export interface SettingsTab extends ForRoles {
  /** The tab is at `/settings/<path>`. */
  path: string;
  /** A translation key. */
  label: string;
  /** Below 100 is one's own account; from 100, the Administration. */
  order: number;
  page: ComponentType;
}

export interface SlotFiller<Props> extends ForRoles {
  component: ComponentType<Props>;
  order?: number;
}

/** What a folder's `feature.ts` adds to the application, as its default export. */
export interface Feature {
  routes?: FeatureRoute[];
  navigation?: NavigationEntry[];
  settings?: SettingsTab[];
  slots?: { [Name in keyof SlotProps]?: SlotFiller<SlotProps[Name]>[] };
}

export const STAFF: readonly Role[] = ['admin', 'officer'];

export function isFor(role: Role): (part: ForRoles) => boolean {
  return ({ roles }) => roles?.includes(role) ?? true;
}

/** A component loaded on first use: `load(() => import('./inbox-page'), 'InboxPage')`. */
export function load<Name extends string, Module extends Record<Name, ComponentType<never>>>(
  importModule: () => Promise<Module>,
  name: Name,
): Module[Name] {
  const loadComponent = async (): Promise<{ default: ComponentType }> => ({
    default: (await importModule())[name] as ComponentType,
  });
  return lazy(loadComponent) as unknown as Module[Name];
}
