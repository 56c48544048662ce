"""The board on which a student draws an attempt, and steps through the answer to it."""

from __future__ import annotations

from ...draw import Mark, dots
from ...widgets import Board, Display
from ._challenge import Attempt, Challenge, Clicks
from ._scenes import Scene


class ChallengeBoard(Board):
    _hint = "Click vertices to draw. A far vertex is reached by the shortest way."
    _actions = ("Next", "Undo", "Clear", "Example")

    def __init__(self, challenge: Challenge, clicks: Clicks | None) -> None:
        """With no `clicks`, it opens on the first of the challenge's own examples."""
        self._challenge = challenge
        self._examples = [challenge.replayed(each) for each in challenge.examples()]
        if clicks is not None and (own := challenge.replayed(clicks)) not in self._examples[:1]:
            self._examples = [own, *(each for each in self._examples if each != own)]
        self._history = list(self._examples[0]) if self._examples else [challenge.blank]
        self._example = 0
        self._step = 0
        """Within the argument, once the attempt is finished."""
        self._remark, self._is_moving = "", False
        super().__init__(range(len(challenge.plane.names)))

    @property
    def _attempt(self) -> Attempt:
        return self._history[-1]

    def _pick(self, target: int) -> None:
        challenge = self._challenge
        start = challenge.blank if challenge.is_finished(self._attempt) else self._attempt
        attempt, self._remark = challenge.clicked(start, target)
        self._is_moving = attempt != start
        if attempt != self._attempt:
            self._history.append(attempt)
        self._step = 0

    def _act(self, action: str) -> None:
        if action in self._idle_actions():
            return
        self._remark, self._is_moving = "", action == "Next"
        if action == "Next":
            self._step += 1
        elif action == "Undo" and self._step:
            self._step -= 1
        elif action == "Undo":
            self._history.pop()
        elif action == "Clear":
            self._history, self._step = [*self._history, self._challenge.blank], 0
        else:
            if self._attempt == self._examples[self._example][-1]:
                self._example = (self._example + 1) % len(self._examples)
            self._history, self._step = list(self._examples[self._example]), 0

    def _idle_actions(self) -> list[str]:
        is_useful = {
            "Next": self._step + 1 < len(self._scenes()),
            "Undo": len(self._history) > 1,
            "Clear": self._attempt != self._challenge.blank,
            "Example": bool(self._examples),
        }
        return [action for action in self._actions if not is_useful[action]]

    def _scenes(self) -> list[Scene]:
        attempt = self._attempt
        if self._challenge.is_finished(attempt):
            return self._challenge.argument(attempt)
        earlier = self._history[-2] if len(self._history) > 1 else ()
        has_grown = (
            attempt and len(earlier) == len(attempt) and earlier[-1].start == attempt[-1].start
        )
        return [self._challenge.sketch(attempt, earlier[-1] if has_grown else None)]

    def _pen_marks(self) -> list[Mark]:
        """Where the unfinished walk has got to, and where it has to end."""
        challenge, attempt = self._challenge, self._attempt
        if not attempt or challenge.is_finished(attempt):
            return []
        points, end, goal = challenge.plane.drawing.points, attempt[-1].end, challenge.goal(attempt)
        return [dots("pen", points[[end]]), dots("goal", points[[goal]] if goal != end else [])]

    def _draw(self) -> Display:
        scenes, idle = self._scenes(), self._idle_actions()
        panels = self._challenge.panels(scenes, self._step, self._pen_marks())
        marks = [mark for panel in panels for mark in panel.marks]
        moving = {mark.role for mark in marks if mark.grows or mark.before is not None}
        prompt = "Press Next." if "Next" not in idle and not self._step else ""
        return Display(
            panels,
            [self._challenge.canvas.targets, []],
            " ".join(filter(None, [self._remark, scenes[self._step].caption, prompt])),
            frozenset(moving if self._is_moving else ()),
            idle=idle,
        )
