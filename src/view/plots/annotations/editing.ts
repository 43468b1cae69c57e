import { batch, createEffect, createMemo, createSignal, on } from 'solid-js';
import type { Annotation, AnnotationKind } from '../../../data/annotation';
import type { Point } from '../../../data/dataset';
import { drawAnnotation } from '../../../plot/annotations/draw';
import { bottomOf, grown, holds, rightOf, styleFor } from '../../../plot/draw/style';
import type { Box, Scene } from '../../../plot/scene';
import { followDrag } from './follow-drag';
import { created, moved, stretched, type Handle } from './reshape';
import { annotationsOf, isPageOnly, lookOf, setTool, storeAnnotation } from './store';

/** An annotation in the middle of a gesture. It reaches the graph once, at the end. */
interface Draft {
  readonly index: number;
  readonly annotation: Annotation;
  readonly isTyping?: boolean;
}

/** The state of annotating one plot. `takeFocus` keeps the keys coming when an element goes. */
export function createEditing(props: { id: string; scene: Scene }, takeFocus: () => void) {
  const annotations = createMemo(() => annotationsOf(props.id));
  const style = createMemo(() => styleFor(props.scene, lookOf(props.id)));
  const [selected, setSelected] = createSignal<number>();
  const [draft, setDraft] = createSignal<Draft>();
  let nudges = Symbol('nudges');
  createEffect(on(selected, () => void (nudges = Symbol('nudges'))));

  const boxOf = (annotation: Annotation): Box | undefined =>
    drawAnnotation(annotation, props.scene, style())?.box;

  function fitsFrame(annotation: Annotation): boolean {
    const [box, frame] = [boxOf(annotation), grown(props.scene.frame, 2)];
    return (
      box !== undefined &&
      holds(frame, { x: box.left, y: box.top }) &&
      holds(frame, { x: rightOf(box), y: bottomOf(box) })
    );
  }

  /** What a gesture takes out of the axes stops being clipped, or it would vanish. */
  function keep(index: number, annotation: Annotation, gesture?: symbol): void {
    const before = annotations()[index];
    const leaves = (!before || fitsFrame(before)) && !fitsFrame(annotation);
    batch(() => {
      storeAnnotation(
        props.id,
        index,
        leaves ? { ...annotation, clip: false } : annotation,
        gesture,
      );
      setDraft();
      setSelected(index);
    });
  }

  function change(index: number, annotation: Annotation | undefined): void {
    if (!annotation) takeFocus();
    batch(() => {
      storeAnnotation(props.id, index, annotation);
      if (!annotation) setSelected();
    });
  }

  function settle({ index, annotation }: Draft): void {
    takeFocus();
    setTool();
    if (annotation.kind === 'text') setDraft({ index, annotation, isTyping: true });
    else keep(index, annotation);
  }

  const started = (kind: AnnotationKind, from: Point, to?: Point, snap?: boolean): Draft => ({
    index: annotations().length,
    annotation: created(kind, props.scene, { from, to, snap, pageOnly: isPageOnly(props.id) }),
  });

  return {
    annotations,
    style,
    selected,
    select: setSelected,
    draft,
    boxOf,
    change,

    placeAt: (kind: AnnotationKind, pixel: Point): void => settle(started(kind, pixel)),

    dragOut(event: PointerEvent, kind: AnnotationKind, from: Point): void {
      followDrag(event, {
        onMove: (by, snap) =>
          setDraft(started(kind, from, { x: from.x + by.x, y: from.y + by.y }, snap)),
        onEnd: () => settle(draft() ?? started(kind, from)),
        onCancel: () => batch(() => (setDraft(), setTool())),
      });
    },

    drag(event: PointerEvent, index: number, handle?: Handle): void {
      if (event.button !== 0) return;
      const start = annotations()[index]!;
      followDrag(event, {
        onMove: (by, snap) => {
          const annotation = handle
            ? stretched(start, props.scene, handle, by, snap)
            : moved(start, props.scene, by, snap);
          setDraft({ index, annotation });
        },
        onEnd: () => draft() && keep(index, draft()!.annotation),
        onCancel: () => setDraft(),
      });
    },

    nudge: (index: number, by: Point): void =>
      keep(index, moved(annotations()[index]!, props.scene, by), nudges),

    openLabel(index: number): void {
      const annotation = annotations()[index];
      if (annotation?.kind === 'text') setDraft({ index, annotation, isTyping: true });
    },

    typeLabel: (label: string): void =>
      void setDraft((old) => old && { ...old, annotation: { ...old.annotation, label } }),

    /** An emptied label removes its annotation. */
    closeLabel(label: string | undefined): void {
      const { index, annotation } = draft()!;
      if (label) return keep(index, { ...annotation, label });
      if (label === '' && annotations()[index]) change(index, undefined);
      setDraft();
    },
  };
}
