// The view of each kind of widget that talks to a link. Each returns its stage.

import { mountAtlas } from "./atlas.js";
import { mountBoard } from "./board.js";
import { mountExplorer } from "./explorer.js";
import { mountQuiz } from "./quiz.js";
import { mountWorkbench } from "./workbench.js";

export const VIEWS = {
  atlas: mountAtlas,
  board: mountBoard,
  explorer: mountExplorer,
  quiz: mountQuiz,
  workbench: mountWorkbench,
};
