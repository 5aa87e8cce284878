import { native } from '../../support/dom.js';
import type { SheetHeights } from '../sheets/sheet-heights.js';
import { handlesDrags, isScrolledFrom } from './content-gestures.js';
import { followPointer, followTouch, listenToTouches, type Drag } from './drag.js';
import { isGripIn, pathInside } from './sheet-grip.js';

const FLICK_SPEED = 0.4;
/** A sheet closes when it is dragged below its lowest detent by more than this share of that detent's height. */
const CLOSING_SHARE = 0.25;

interface Sheet {
  readonly dialog: HTMLDialogElement;
  readonly heights: SheetHeights;
  /** The signal aborts when the sheet closes. A closed sheet has none. */
  signal(): AbortSignal | undefined;
  askToClose(): Promise<unknown> | undefined;
}

/** A sheet is dragged by its handle or its bar and, by touch, from content that is scrolled to its top. */
export function makeDraggable(sheet: Sheet): void {
  const { dialog } = sheet;
  listenToTouches(dialog, (start) => {
    const path = pathInside(dialog, start);
    if (!path.length || (!isGripIn(path) && handlesDrags(path, 'Y'))) return;
    followTouch(start, 'Y', (distance) => {
      if (isGripIn(path)) return beginDrag(sheet);
      // Downwards, content scrolls until it is at its top. Upwards, the sheet rises unless content has been scrolled.
      const scrolls =
        distance > 0 ? isScrolledFrom('top', path) : path.some((element) => native(element).scrollTop);
      return scrolls ? undefined : beginDrag(sheet, distance < 0);
    });
  });
  dialog.addEventListener('pointerdown', (start) => {
    if (start.button || start.pointerType === 'touch' || !isGripIn(pathInside(dialog, start))) return;
    followPointer(start, () => {
      ignoreNextClick();
      return beginDrag(sheet);
    });
  });
}

/** `isUpwardOnContent` marks an upward drag on the content. At the tallest detent no drag begins, so that the content scrolls. */
function beginDrag(sheet: Sheet, isUpwardOnContent = false): Drag | undefined {
  const { dialog, heights } = sheet;
  const signal = sheet.signal();
  if (!signal) return undefined;
  const pixels = heights.measureAndExpand();
  const [tallest, before] = [Math.max(...pixels), pixels[heights.index]!];
  if (isUpwardOnContent && before === tallest) return void heights.restAt(heights.index);
  const heightAt = (distance: number): number => Math.min(before - distance, tallest);
  const cancel = (): void => heights.settleAt(heights.index, pixels);

  return {
    signal,
    cancel,
    move: (distance) => (dialog.style.translate = `0 ${tallest - heightAt(distance)}px`),
    release(distance, speed) {
      const rest = detentFor(heightAt(distance), speed, pixels);
      if (rest !== undefined) heights.settleAt(pixels.indexOf(rest), pixels);
      else void Promise.resolve(sheet.askToClose()).then(() => signal.aborted || cancel());
    },
  };
}

/** The height to settle at: the next detent after a flick, else the nearest. `undefined` closes the sheet. */
function detentFor(height: number, speed: number, detentHeights: number[]): number | undefined {
  const rising = detentHeights.toSorted((a, b) => a - b);
  if (speed > FLICK_SPEED) return rising.findLast((rest) => rest < height);
  if (speed < -FLICK_SPEED) return rising.find((rest) => rest >= height);
  if (height < rising[0]! * (1 - CLOSING_SHARE)) return undefined;
  return rising.reduce((best, rest) => (Math.abs(rest - height) < Math.abs(best - height) ? rest : best));
}

/** A mouse that has dragged the handle also clicks it. */
function ignoreNextClick(): void {
  const ignore = (click: Event): void => click.stopImmediatePropagation();
  addEventListener('click', ignore, true);
  const stop = (): unknown => setTimeout(() => removeEventListener('click', ignore, true));
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, stop, { once: true });
}
