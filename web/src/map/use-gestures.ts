import { type HTMLAttributes, type MouseEvent, type RefObject, useEffect, useRef } from 'react';
import { panned, type Point, type View, zoomed } from './projection';

export type Move = (change: (view: View) => View) => void;

const STEP_PX = 80;
const KEYS: Record<string, (view: View) => View> = {
  ArrowLeft: (view) => panned(view, { x: -STEP_PX, y: 0 }),
  ArrowRight: (view) => panned(view, { x: STEP_PX, y: 0 }),
  ArrowUp: (view) => panned(view, { x: 0, y: -STEP_PX }),
  ArrowDown: (view) => panned(view, { x: 0, y: STEP_PX }),
  '+': (view) => zoomed(view, 2),
  '=': (view) => zoomed(view, 2),
  '-': (view) => zoomed(view, 0.5),
};

function fromCentre(element: Element, event: MouseEvent | WheelEvent): Point {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: event.clientX - left - width / 2, y: event.clientY - top - height / 2 };
}

/** Dragging and the arrow keys pan; the wheel, a double click, `+` and `-` zoom. */
export function useGestures(
  ref: RefObject<HTMLElement | null>,
  move: Move,
): HTMLAttributes<HTMLElement> {
  const last = useRef<Point>(undefined);

  useEffect(() => {
    const element = ref.current!;
    const onWheel = (event: WheelEvent): void => {
      // Until the map is chosen, the wheel goes on scrolling the page.
      if (!event.ctrlKey && document.activeElement !== element) return;
      event.preventDefault();
      const fixed = fromCentre(element, event);
      move((view) => zoomed(view, Math.exp(-event.deltaY / 300), fixed));
    };
    // React's own wheel listener is passive, and could not stop the scrolling.
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [ref, move]);

  return {
    onPointerDown: ({ clientX, clientY }) => (last.current = { x: clientX, y: clientY }),
    onPointerMove: (event) => {
      if (!last.current || event.buttons !== 1 || !event.isPrimary) return;
      const pixels = { x: last.current.x - event.clientX, y: last.current.y - event.clientY };
      // A hand that trembles while clicking a marker is not dragging.
      const dragging = event.currentTarget.hasPointerCapture(event.pointerId);
      if (!dragging && Math.hypot(pixels.x, pixels.y) < 4) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      last.current = { x: event.clientX, y: event.clientY };
      move((view) => panned(view, pixels));
    },
    onPointerUp: () => (last.current = undefined),
    onDoubleClick: (event) => {
      const point = fromCentre(event.currentTarget, event);
      move((view) => zoomed(panned(view, point), 2));
    },
    onKeyDown: (event) => {
      const change = KEYS[event.key];
      if (!change || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      move(change);
    },
  };
}
