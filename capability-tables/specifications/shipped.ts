import hangsheng from './hangsheng.json';
import ipc2221Mounting from './ipc-2221-mounting.json';
import ipc7251 from './ipc-7251.json';
import lightingInspection from './lighting-inspection.json';
import oLeading from './o-leading.json';
import sj20748 from './sj-20748.json';
import smtLine from './smt-line.json';
import solectron from './solectron.json';
import southBay from './south-bay.json';
import tropical from './tropical.json';

export const SPECIFICATIONS: readonly { readonly id: string; readonly kind: string }[] = [
  hangsheng,
  smtLine,
  oLeading,
  southBay,
  tropical,
  solectron,
  sj20748,
  ipc2221Mounting,
  ipc7251,
  lightingInspection,
];
