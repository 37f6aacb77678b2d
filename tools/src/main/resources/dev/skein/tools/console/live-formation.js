// The 3-D view of the true positions, with the trails that this page has seen.
import { FormationView } from '../page/scene/formation-view.js';

const MOST_TRAIL_POINTS = 20000;

export function liveFormation(run) {
  const view = new FormationView(run);
  const trails = run.names.map(() => []);
  const update = ({ spacecraft }) => {
    const positions = spacecraft.map(({ position }) => position);
    if (!positions.every(Boolean)) return;
    positions.forEach((position, craft) => {
      const trail = trails[craft];
      if (String(trail.at(-1)) !== String(position)) trail.push(position);
      if (trail.length * trails.length > MOST_TRAIL_POINTS) trail.shift();
    });
    view.show(positions, trails);
  };
  return { root: view.root, update };
}
