import { randomUUID } from 'node:crypto';

/**
 * A UUID of version 7, which begins with the time. Requests that are lodged together fall due
 * together, and with such ids their rows are neighbours in every index.
 */
export function newRequestId(): string {
  const time = Date.now().toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}
